/** The entry point of multirel.js, the JavaScript API. */
import { createSolver } from "./solver/client.ts";
import { Pool } from "./solver/pool.ts";
import type { LoadOptions, Solver } from "./solver/types.ts";
import { warmUp } from "./solver/warm-up.ts";
import { compileOnce, readWasm } from "./solver/wasm.ts";

export async function load({ wasmUrl }: LoadOptions = {}): Promise<Solver> {
  const url = wasmUrl
    ? new URL(wasmUrl, globalThis.location?.href ?? import.meta.url)
    : new URL("./multirel.wasm", import.meta.url);
  const pool = new Pool(() => compileOnce(url.href, () => readWasm(url)));
  const solver = createSolver(pool);
  try {
    await warmUp(solver);
  } catch (error) {
    await solver.close();
    throw error;
  }
  return solver;
}
