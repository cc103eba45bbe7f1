import type { Network, NetworkLink, NetworkNode } from "../solver/types.ts";

export const VIEW_NAMES = ["table", "connection", "pairs", "rank", "importance", "curve", "means", "learn"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

/** A node or link that is `off` stays in the document, and counts as failed. */
export type DocNode = NetworkNode & { off?: boolean };
/** A link with neither `p` nor `q` follows the document's `defaultP`. */
export type DocLink = NetworkLink & { off?: boolean };

export interface DocNetwork {
  name?: string;
  nodes: DocNode[];
  links: DocLink[];
}

/** A view's own choices. They come back from links and storage, so a view checks each one that it reads. */
export type ViewSettings = Readonly<Record<string, string | number | boolean>>;

/** The page's only state. It is never changed in place: an edit makes the next one. */
export interface Doc {
  readonly network: DocNetwork;
  readonly defaultP: number;
  /** The one selection, as node ids: the terminals, a row of the table, the nodes that a ranking includes. */
  readonly terminals: readonly string[];
  /** With any of these, the terminals need only reach one of them. */
  readonly sources: readonly string[];
  readonly view: ViewName;
  readonly settings: Readonly<Partial<Record<ViewName, ViewSettings>>>;
  /** The network as it was pinned, ready for the solver. Answers show their change from it. */
  readonly baseline?: Network;
}

export type Edit = (doc: Doc) => Doc;
