/** Where the paper's printed example differs from what its algorithm gives. */
import { html, type TemplateResult } from "lit";
import type { Notation } from "../notation.ts";
import { note } from "../parts.ts";

/** The rows of its Table 7 that lack their mark. */
export const UNMARKED_ROWS: ReadonlySet<number> = new Set([1, 2, 4, 8, 16]);

/** The values of its Table 8 that are wrong, by label. */
export const MISPRINTS: ReadonlyMap<number, string> = new Map([
  [3, "0.98820"],
  [5, "0.98820"],
  [6, "0.99630"],
  [10, "0.98820"],
  [12, "0.98820"],
]);

export function isPapersBridge({ ends, failing, network, nodeCount }: Notation): boolean {
  const arcs = ends.map((pair) => pair.toSorted().join("")).join(" ");
  const atNinety = network.links.every(({ p, q }) => p === 0.9 || q === 0.1);
  return nodeCount === 4 && arcs === "01 02 12 13 23" && failing.length === 0 && atNinety;
}

export function slipsNote(): TemplateResult {
  return note(
    "Where the paper’s printed values differ, and why ours are right",
    html`
      <p>For the bridge at p = 0.9, the paper’s Table 7 has no mark in rows 1, 2, 4, 8 and 16. In each of those states
        one arc works, and an arc does connect its own two ends. So labels 3, 5, 6, 10 and 12 each lack one
        Pr(X) = 0.00009, and Table 8 prints 0.98820 and 0.99630 where the last digit should be 9.</p>
      <p>You can check {1, 2} by hand. It has three separate routes: the arc a2, and two paths of two arcs each. All three
        fail with probability 0.1 × 0.19 × 0.19 = 0.00361, so R = 0.99639.</p>
      <p>The paper also gives a single node R = 0. That is only a convention, and we list sets of two or more.</p>`,
  );
}
