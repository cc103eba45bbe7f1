import type { Value } from "../solver/types.ts";

/** The node ids that a question was asked about. With nothing selected, the terminals are all the nodes. */
export interface Goal {
  terminals: string[];
  sources: string[];
}

interface Lists {
  reliability: number[];
  unreliability: number[];
}

/**
 * The detail of `view-result`, and so of the public `result` event: one for each new answer, as plain JSON. Fields may
 * be added in later releases; none is renamed or removed.
 */
export type Summary =
  /** `subsets` counts the sets of two or more nodes; the value is that of all nodes together. */
  | ({ view: "table"; subsets: number } & Value)
  /** An estimate has `exact: false`, and the 95% interval of its unreliability. */
  | ({ view: "connection"; exact: boolean; interval?: [low: number, high: number] } & Goal & Value)
  | { view: "pairs"; weakest: Value & { nodes: string[] } }
  | { view: "rank"; order: "best" | "worst"; proven: boolean; subsets: (Value & { nodes: string[] })[] }
  /** `links` has each link's importance, in the network's order. */
  | ({ view: "importance"; links: number[] } & Goal)
  /** The lists go with `ps`. */
  | ({ view: "curve"; ps: number[] } & Goal & Lists)
  /** The lists have the mean over all sets of k nodes at index k. */
  | ({ view: "means" } & Lists);
