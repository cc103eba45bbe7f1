import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Solver } from "../src/solver/types.ts";
import { DIST } from "../tools/paths.ts";

/** Loads the solver as it ships. */
export async function loadBuilt(): Promise<Solver> {
  const { load } = await import(pathToFileURL(join(DIST, "multirel.js")).href);
  return load();
}
