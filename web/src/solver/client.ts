import * as check from "./check.ts";
import { badInput } from "./errors.ts";
import { type PackedNetwork, packNetwork, packStrings, stringReader, unpackNetwork } from "./pack.ts";
import type { PageSolver } from "./page-solver.ts";
import type { Pool } from "./pool.ts";
import type { Method } from "./protocol.ts";
import type { Parsed, ReachOptions, Run, Solver, Values } from "./types.ts";

type PackedRanking = Values & { nodes: Uint8Array; size: number; proven: boolean };
type PackedFile = PackedNetwork & Pick<Parsed, "warnings" | "format"> & { assumed: Float64Array };

const packed = (network: unknown): PackedNetwork => packNetwork(check.network(network));

function goal(terminals: unknown, options: ReachOptions): object {
  const sources = check.optional(check.ids, options.sources, "sources");
  if (sources?.length === 0) throw badInput("sources is empty: name at least one source, or leave the option out");
  return { terminals: packStrings(check.ids(terminals, "terminals")), sources: packStrings(sources ?? []) };
}

function file(data: unknown, options: { filename?: string }): object {
  return { data: check.fileBytes(data), filename: check.string(options.filename ?? "", "filename") };
}

const engine = (options: { engine?: string }): string => check.string(options.engine ?? "auto", "engine");

/** The arguments are read after the options are known to be an object, and a fault in them rejects. */
async function ask<Result>(pool: Pool, method: Method, options: Run, args: () => object): Promise<Result> {
  const run = check.run(options);
  return (await pool.call(method, args(), run)) as Result;
}

/** The public API over a pool of workers. */
export function createSolver(pool: Pool): Solver {
  return {
    solve: (network, options = {}) =>
      ask(pool, "solve", options, () => ({ ...packed(network), engine: engine(options) })),

    reliability: (network, terminals, options = {}) =>
      ask(pool, "reliability", options, () => ({
        ...packed(network),
        ...goal(terminals, options),
        engine: engine(options),
        seed: check.optional(check.integer, options.seed, "seed"),
      })),

    pairs: (network, options = {}) => ask(pool, "pairs", options, () => packed(network)),

    async rank(network, options) {
      const ranking = await ask<PackedRanking>(pool, "rank", options, () => ({
        ...packed(network),
        size: check.integer(options.size, "size"),
        count: check.integer(options.count, "count"),
        order: check.string(options.order, 'order ("best" or "worst")'),
        include: packStrings(check.ids(options.include ?? [], "include")),
      }));
      const next = stringReader(ranking.nodes);
      const subsets = Array.from(ranking.reliability, (reliability, i) => ({
        nodes: Array.from({ length: ranking.size }, next),
        reliability,
        unreliability: ranking.unreliability[i] as number,
      }));
      return { subsets, proven: ranking.proven };
    },

    means: (network, options = {}) => ask(pool, "means", options, () => packed(network)),

    importance: (network, terminals, options = {}) =>
      ask(pool, "importance", options, () => ({ ...packed(network), ...goal(terminals, options) })),

    curve: (network, terminals, ps, options = {}) =>
      ask(pool, "curve", options, () => ({
        ...packed(network),
        ...goal(terminals, options),
        ps: check.probabilities(ps, "ps"),
      })),

    async parse(data, options = {}) {
      const parsed = await ask<PackedFile>(pool, "parse", options, () => ({
        ...file(data, options),
        p: check.optional(check.probability, options.p, "p"),
        columns: check.optional(check.columns, options.columns, "columns"),
      }));
      const { warnings, format, assumed } = parsed;
      return { network: unpackNetwork(parsed), warnings, format, assumed: Array.from(assumed) };
    },

    write: (network, format) =>
      ask(pool, "write", {}, () => ({ ...packed(network), format: check.string(format, "format") })),

    close: () => pool.close(),
  };
}

/** The public API, and the calls that only our page makes. */
export function createPageSolver(pool: Pool): PageSolver {
  return {
    ...createSolver(pool),
    preview: (data, options = {}) => ask(pool, "preview", {}, () => file(data, options)),
    probability: (typed) => ask(pool, "probability", {}, () => typed),
    lesson: async (request, options = {}) =>
      JSON.parse(await ask(pool, "lesson", options, () => ({ request: JSON.stringify(request) }))),
  };
}
