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

/** Applies an edit. Edits that follow each other with the same `group` are undone as one. */
export type Apply = (edit: Edit, group?: string) => void;

/** Some of a network's parts: nodes by id, links by position. */
export interface Parts {
  readonly nodes: ReadonlySet<string>;
  readonly links: ReadonlySet<number>;
}

export type Probability = Pick<NetworkLink, "p" | "q">;

export interface Point {
  x: number;
  y: number;
}

const DEFAULT_P = 0.9;

export function newDoc(network: DocNetwork, defaultP: number = DEFAULT_P): Doc {
  return { network, defaultP, terminals: [], sources: [], view: "table", settings: {} };
}

export function parts(nodes: Iterable<string> = [], links: Iterable<number> = []): Parts {
  return { nodes: new Set(nodes), links: new Set(links) };
}

export function nameOf(node: DocNode): string {
  return node.label || node.id;
}

export function hasProbability({ p, q }: Probability): boolean {
  return p !== undefined || q !== undefined;
}

export function isPlaced(node: DocNode): node is DocNode & Point {
  return node.x !== undefined && node.y !== undefined;
}
