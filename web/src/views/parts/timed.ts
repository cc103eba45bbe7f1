import type { PageSolver } from "../../solver/page-solver.ts";

const started = new WeakSet<PageSolver>();

/** A result with the milliseconds that it took, which leave out the wait for the wasm to arrive. */
export async function timed<Result>(
  solver: PageSolver,
  ask: () => Promise<Result>,
): Promise<Result & { elapsed: number }> {
  if (!started.has(solver)) await solver.probability({ p: "1" });
  started.add(solver);
  const start = performance.now();
  const result = await ask();
  return { ...result, elapsed: performance.now() - start };
}
