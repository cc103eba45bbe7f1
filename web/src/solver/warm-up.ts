import type { Network, Solver } from "./types.ts";

const IDS = ["a", "b", "c", "d", "e"];

/** Five nodes, all joined: too dense for any reduction to finish the work before an engine has run. */
const NETWORK: Network = {
  nodes: IDS.map((id) => ({ id })),
  links: IDS.flatMap((source, i) => IDS.slice(0, i).map((target) => ({ source, target, p: 0.9 }))),
};

/** JavaScript engines compile each wasm function at its first call. This pays for the common ones in advance. */
export async function warmUp(solver: Solver): Promise<void> {
  await solver.solve(NETWORK, { engine: "frontier" });
  await solver.solve(NETWORK);
  await solver.reliability(NETWORK, ["a", "b"]);
  await solver.pairs(NETWORK);
  await solver.rank(NETWORK, { size: 3, count: 1, order: "best" });
}
