/** Times Graphillion's GraphSet.reliability, where Python can import it. */
import { spawnSync } from "node:child_process";
import type { Network } from "../src/solver/types.ts";
import { bestRun, type Measurement } from "./measure.ts";

const PYTHON = process.env.PYTHON ?? "python3";
export const PEER_TIMEOUT_MS = 60_000;

// Only the one call is timed: not Python's start, and not the ordering of the links.
const DRIVER = `
import json, resource, sys, time
from graphillion import GraphSet
resource.setrlimit(resource.RLIMIT_AS, (8 << 30, 8 << 30))
request = json.load(sys.stdin)
links = {(u, v): p for u, v, p in request["links"]}
GraphSet.set_universe(list(links), **request["options"])
start = time.perf_counter()
r = GraphSet.reliability(links, request["terminals"])
print(json.dumps({"milliseconds": 1000 * (time.perf_counter() - start), "unreliability": 1 - r}))
`;

export const peerIsHere = (): boolean => spawnSync(PYTHON, ["-c", "import graphillion"]).status === 0;

/** The peer takes no parallel links, so they are merged for it. */
function simpleLinks({ nodes, links }: Network): [number, number, number][] {
  const position = new Map(nodes.map(({ id }, index) => [id, index]));
  const merged = new Map<string, [number, number, number]>();
  for (const { source, target, p = 1 } of links) {
    const ends = [position.get(source) ?? 0, position.get(target) ?? 0];
    const [u, v] = [Math.min(...ends), Math.max(...ends)];
    const before = merged.get(`${u} ${v}`)?.[2] ?? 0;
    if (u !== v) merged.set(`${u} ${v}`, [u, v, before + (1 - before) * p]);
  }
  return [...merged.values()];
}

/** With a node order, the links follow it; without, the peer orders them. A run that fails says how. */
export function peer(network: Network, ids: string[], nodeOrder?: number[]): Measurement | "timeout" | "memory" {
  const links = simpleLinks(network);
  if (nodeOrder) {
    const key = ([u, v]: number[]): number => {
      const turns = [nodeOrder.indexOf(u ?? 0), nodeOrder.indexOf(v ?? 0)];
      return Math.max(...turns) * nodeOrder.length + Math.min(...turns);
    };
    links.sort((a, b) => key(a) - key(b));
  }
  const terminals = ids.map((id) => network.nodes.findIndex((node) => node.id === id));
  const options = nodeOrder ? { traversal: "as-is" } : {};
  try {
    return bestRun([PYTHON, "-c", DRIVER], { links, terminals, options }, PEER_TIMEOUT_MS);
  } catch (error) {
    const { code, stderr } = error as { code?: string; stderr?: string };
    if (code === "ETIMEDOUT") return "timeout";
    if (/bad_alloc|MemoryError/.test(stderr ?? "")) return "memory";
    throw error;
  }
}
