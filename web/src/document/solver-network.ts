import type { Network, NetworkLink, NetworkNode } from "../solver/types.ts";
import { type Doc, hasProbability } from "./model.ts";

const FAILED = { p: 0, q: 1 };

/** The network that the answers are about: the default p filled in, what is off failed, and no positions. */
export function solverNetwork({ network, defaultP }: Doc): Network {
  return {
    ...network,
    nodes: network.nodes.map(({ x: _x, y: _y, off, ...node }) => (off ? { ...node, ...FAILED } : node)),
    links: network.links.map(({ off, ...link }) => {
      if (off) return { ...link, ...FAILED };
      return hasProbability(link) ? link : { ...link, p: defaultP };
    }),
  };
}

const sameNode = (a: NetworkNode, b?: NetworkNode): boolean =>
  a.id === b?.id && a.label === b.label && a.p === b.p && a.q === b.q;

const sameLink = (a: NetworkLink, b?: NetworkLink): boolean =>
  a.source === b?.source && a.target === b.target && a.p === b.p && a.q === b.q;

/** Whether two networks give the same answers under the same names. */
export function sameNetwork(a: Network, b: Network): boolean {
  return (
    a.name === b.name &&
    a.nodes.length === b.nodes.length &&
    a.links.length === b.links.length &&
    a.nodes.every((node, i) => sameNode(node, b.nodes[i])) &&
    a.links.every((link, i) => sameLink(link, b.links[i]))
  );
}
