import { html, nothing, type TemplateResult } from "lit";
import { counted } from "../../shared/numbers.ts";
import type { Network, ReachOptions, Run } from "../../solver/types.ts";
import type { Goal } from "../summary.ts";
import { holdsAll, inWords } from "./names.ts";
import { nodePicker } from "./node-picker.ts";
import { type Answered, QuestionView } from "./question-view.ts";

/** `everyNode` says that too few nodes were selected, so that the terminals are all the nodes but the sources. */
export interface Asked extends Goal {
  everyNode: boolean;
}

export function reach({ sources }: Goal, run: Run): ReachOptions {
  return sources.length > 0 ? { ...run, sources } : run;
}

function everyNodeBut(network: Network, sources: readonly string[]): string[] {
  const taken = new Set(sources);
  const others = network.nodes.map(({ id }) => id).filter((id) => !taken.has(id));
  return others.length > 0 ? others : [...sources];
}

/** Goes on from "the chance that". */
export function goalInWords(network: Network, { terminals, sources, everyNode }: Asked): string {
  if (sources.length === 0) {
    const all = terminals.length === network.nodes.length && terminals.length > 2;
    return `${all ? `all ${counted(terminals.length, "node")}` : inWords(network, terminals)} are connected`;
  }
  const from = sources.length > 4 ? `one of the ${sources.length} sources` : inWords(network, sources, "or");
  if (everyNode) return `every other node reaches ${from}`;
  return `${inWords(network, terminals)} ${terminals.length > 1 ? "each reach" : "reaches"} ${from}`;
}

/** A view whose question is about the selected terminals and sources. */
export abstract class GoalView<Question extends Asked, Answer> extends QuestionView<Question, Answer> {
  protected goal(): Asked {
    const sources = [...this.doc.sources];
    const everyNode = this.doc.terminals.length < (sources.length > 0 ? 1 : 2);
    return { terminals: everyNode ? everyNodeBut(this.network, sources) : [...this.doc.terminals], sources, everyNode };
  }

  protected override askBaseline(
    baseline: Network,
    { question }: Answered<Question, Answer>,
    run: Required<Run>,
  ): Promise<Answer> | undefined {
    // "All nodes" means all of the baseline's own, so that adding or deleting a node still shows a change.
    const terminals = question.everyNode ? everyNodeBut(baseline, question.sources) : question.terminals;
    if (terminals.length === 0 || !holdsAll(baseline, [...terminals, ...question.sources])) return undefined;
    return this.ask(baseline, { ...question, terminals }, run);
  }

  protected goalFields(withSources = this.doc.sources.length > 0): TemplateResult {
    const { network } = this;
    const { terminals, sources } = this.doc;
    return html`
      ${nodePicker({ name: withSources ? "Targets" : "Terminals", network, ids: terminals, pick: (ids) => this.select(ids) })}
      ${withSources ? nodePicker({ name: "Sources", network, ids: sources, pick: (ids) => this.select(ids, "sources"), second: true }) : nothing}
      ${this.goal().everyNode ? html`<p class="small">${this.everyNodeHint()}</p>` : nothing}`;
  }

  private everyNodeHint(): string {
    if (this.doc.sources.length > 0) return "No target is selected, so every other node is one.";
    if (this.doc.terminals.length > 0) return "Pick a second node. Until then, this is about all nodes.";
    return "Nothing is selected, so this is about all nodes. Pick nodes on the drawing to ask about those.";
  }
}
