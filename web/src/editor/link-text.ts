/**
 * The network as lines of text, and back. A line is `a b`, then optionally a probability (`0.99`, `99%`, `q=1e-6`)
 * and `off`; or one name, for a node. Reading starts from the network that was written, so that what the text does
 * not show (ids, positions, the nodes' probabilities, the last digits) is kept.
 */

import type { Probability } from "../document/model.ts";
import { type DocLink, type DocNetwork, type DocNode, hasProbability, nameOf } from "../document/model.ts";
import { probabilityText } from "../document/probability-text.ts";
import { MAX_LINKS, MAX_NODES } from "../document/stored.ts";
import type { TypedProbability } from "../solver/page-solver.ts";
import { findRenames } from "./renames.ts";

type Convert = (typed: TypedProbability) => Promise<Probability>;

const WORD = /"(?:[^"\\]|\\.)*"(?!\S)|#.*|\S+/g;

/** A node goes by its label if that is no other node's name or id, and else by its id. */
function namesOf(nodes: readonly DocNode[]): Map<string, string> {
  const uses = new Map<string, number>();
  for (const node of nodes) {
    for (const name of new Set([node.id, nameOf(node)])) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  return new Map(nodes.map((node) => [node.id, uses.get(nameOf(node)) === 1 ? nameOf(node) : node.id]));
}

export function writeLinks({ nodes, links }: DocNetwork): string {
  const names = namesOf(nodes);
  const word = (id: string): string => {
    const name = names.get(id) ?? id;
    return /^[^\s"#][^\s"]*$/.test(name) ? name : JSON.stringify(name);
  };
  const lines = links.map((link) =>
    [word(link.source), word(link.target), hasProbability(link) && probabilityText(link), link.off && "off"]
      .filter(Boolean)
      .join(" "),
  );
  const linked = new Set(links.flatMap((link) => [link.source, link.target]));
  const lone = nodes.filter((node) => !linked.has(node.id)).map((node) => word(node.id));
  return [...lines, ...lone].map((line) => `${line}\n`).join("");
}

function unquote(word: string): string {
  if (!word.startsWith('"')) return word.normalize();
  try {
    return JSON.parse(word);
  } catch {
    throw new Error(`${word} has no closing quote`);
  }
}

/** Cells pasted from a spreadsheet are apart by tabs, and need no quotes. */
function wordsOf(line: string): string[] {
  if (line.trim().includes("\t") && !/^\s*#|"/.test(line)) return line.trim().split(/\s*\t\s*/);
  return (line.match(WORD) ?? []).filter((word) => !word.startsWith("#"));
}

class Reader {
  readonly links: DocLink[] = [];
  private readonly named = new Set<string>();
  private readonly ids: Map<string, string>;
  private readonly probabilities: Map<string, Probability>;
  /** The links that were written, by their ends and their probability's text. */
  private readonly written = new Map<string, DocLink[]>();
  private readonly base: DocNetwork;
  private readonly convert: Convert;

  constructor(base: DocNetwork, convert: Convert) {
    this.base = base;
    this.convert = convert;
    this.ids = new Map([...namesOf(base.nodes)].map(([id, name]) => [name, id]));
    this.probabilities = new Map();
    for (const link of base.links.filter(hasProbability)) {
      const key = JSON.stringify([link.source, link.target, probabilityText(link)]);
      if (!this.written.get(key)?.push(link)) this.written.set(key, [link]);
    }
  }

  get nodes(): DocNode[] {
    const old = new Set(this.base.nodes.map((node) => node.id));
    const added = [...this.named].filter((id) => !old.has(id)).map((id) => ({ id }));
    return [...this.base.nodes.filter((node) => this.named.has(node.id)), ...added];
  }

  async read(line: string): Promise<void> {
    const words = wordsOf(line);
    const off = words.length > 2 && words.at(-1) === "off";
    const [source, target] = words.slice(0, 2).map((word) => this.node(unquote(word)));
    const [text, extra] = words.slice(2, off ? -1 : undefined);
    if (source === undefined || target === undefined) return;
    if (extra !== undefined) throw new Error("there are too many words: put quotes around a name with spaces");
    if (source === target) throw new Error("a link needs two different nodes");
    const probability = text === undefined ? {} : await this.probability(source, target, text);
    this.links.push({ source, target, ...probability, ...(off ? { off } : {}) });
    if (this.links.length > MAX_LINKS) throw new Error(`a network has at most ${MAX_LINKS} links`);
  }

  private node(name: string): string {
    if (name === "") throw new Error("a name is empty");
    const id = this.ids.get(name) ?? name;
    if (this.named.add(id).size > MAX_NODES) throw new Error(`a network has at most ${MAX_NODES} nodes`);
    return id;
  }

  private async probability(source: string, target: string, text: string): Promise<Probability> {
    const unchanged = this.written.get(JSON.stringify([source, target, text]))?.shift();
    if (unchanged) {
      const { source: _source, target: _target, off: _off, ...probability } = unchanged;
      return probability;
    }
    const digits = text.replace(/^[pq]=/, "");
    const value =
      this.probabilities.get(text) ?? (await this.convert(text.startsWith("q=") ? { q: digits } : { p: digits }));
    this.probabilities.set(text, value);
    return value;
  }
}

async function readLines(text: string, base: DocNetwork, convert: Convert): Promise<DocNetwork> {
  const reader = new Reader(base, convert);
  for (const [i, line] of text.split("\n").entries()) {
    await reader.read(line).catch((error: Error) => {
      throw Object.assign(new Error(error.message), { line: i + 1 });
    });
  }
  return { ...base, nodes: reader.nodes, links: reader.links };
}

/** A renamed node keeps its id, and all that goes with it. Rejects with an error that has the `line`. */
export async function readLinks(text: string, base: DocNetwork, convert: Convert): Promise<DocNetwork> {
  const read = await readLines(text, base, convert);
  const renames = findRenames(base, read);
  if (renames.size === 0) return read;
  const nodes = base.nodes.map((node) => (renames.has(node.id) ? { ...node, label: renames.get(node.id) } : node));
  return readLines(text, { ...base, nodes }, convert);
}
