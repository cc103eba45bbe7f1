import { createPageSolver } from "./client.ts";
import { pageWasm } from "./page-wasm.ts";
import { Pool } from "./pool.ts";
import type { Columns, Run, Solver } from "./types.ts";

/** The first rows of a link table, and the columns that `parse` would guess, if it has a guess. */
export interface TablePreview {
  rows: string[][];
  columns?: Columns;
}

/** A probability as a person typed it. `p` and `q` may end in %; the two times are in one unit. */
export type TypedProbability = { p: string } | { q: string } | { mtbf: string; mttr: string };

/** The solver with the calls that only our own page uses. They are not public, and may change. */
export interface PageSolver extends Solver {
  /** Null if the data is not a link table. It works even where `parse` refuses the table. */
  preview(data: string | Uint8Array, options?: { filename?: string }): Promise<TablePreview | null>;
  probability(typed: TypedProbability): Promise<{ p: number; q: number }>;
  /** JSON in and out; the lesson gives both their types. */
  lesson<Reply>(request: object, options?: Run): Promise<Reply>;
}

/** Returns at once; calls wait for the wasm. If that cannot be loaded they reject, and the next call tries again. */
export function pageSolver(): PageSolver {
  return createPageSolver(new Pool(pageWasm));
}
