/** Lists cross to Go as whole typed arrays, never element by element. wasm/pack.go is the other side. */
import type { Network, NetworkLink, NetworkNode } from "./types.ts";

/** Ends each string of a list. UTF-8 never holds this byte. */
const END = 0xff;

export interface PackedNetwork {
  /** The network's name; each node's id and label; each link's source and target. */
  names: Uint8Array;
  /** x, y, p and q of each node. NaN stands for a number that is absent. */
  nodes: Float64Array;
  /** p and q of each link. */
  links: Float64Array;
}

export function packStrings(strings: readonly string[]): Uint8Array {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(strings.reduce((room, text) => room + 3 * text.length + 1, 0));
  let used = 0;
  for (const text of strings) {
    used += encoder.encodeInto(text, bytes.subarray(used)).written;
    bytes[used++] = END;
  }
  return bytes.subarray(0, used);
}

/** Returns a function that gives the list's next string. */
export function stringReader(bytes: Uint8Array): () => string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let end = -1;
  return () => {
    const start = end + 1;
    end = bytes.indexOf(END, start);
    return decoder.decode(bytes.subarray(start, end));
  };
}

const NODE_NUMBERS = ["x", "y", "p", "q"] as const;
const LINK_NUMBERS = ["p", "q"] as const;

function packNumbers<Key extends string>(items: Partial<Record<Key, number>>[], keys: readonly Key[]): Float64Array {
  const numbers = new Float64Array(items.length * keys.length);
  let at = 0;
  for (const item of items) for (const key of keys) numbers[at++] = item[key] ?? Number.NaN;
  return numbers;
}

function unpackNumbers<Key extends string>(
  numbers: Float64Array,
  items: Partial<Record<Key, number>>[],
  keys: readonly Key[],
): void {
  let at = 0;
  for (const item of items) {
    for (const key of keys) {
      const value = numbers[at++];
      if (!Number.isNaN(value)) item[key] = value;
    }
  }
}

export function packNetwork({ name, nodes, links }: Network): PackedNetwork {
  const names = [name ?? ""];
  for (const node of nodes) names.push(node.id, node.label ?? "");
  for (const link of links) names.push(link.source, link.target);
  return {
    names: packStrings(names),
    nodes: packNumbers(nodes, NODE_NUMBERS),
    links: packNumbers(links, LINK_NUMBERS),
  };
}

export function unpackNetwork(packed: PackedNetwork): Network {
  const next = stringReader(packed.names);
  const name = next();
  const nodes = Array.from({ length: packed.nodes.length / NODE_NUMBERS.length }, (): NetworkNode => {
    const [id, label] = [next(), next()];
    return label ? { id, label } : { id };
  });
  const links = Array.from(
    { length: packed.links.length / LINK_NUMBERS.length },
    (): NetworkLink => ({ source: next(), target: next() }),
  );
  unpackNumbers(packed.nodes, nodes, NODE_NUMBERS);
  unpackNumbers(packed.links, links, LINK_NUMBERS);
  return name ? { name, nodes, links } : { nodes, links };
}
