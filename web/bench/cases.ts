/** What the benchmark asks. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { complete, grid } from "../src/examples/shapes.ts";
import type { ExactEngine, Network, RankOptions, Solver } from "../src/solver/types.ts";

export type Request = { network: Network; engine?: ExactEngine } & (
  | { question: "table" | "pairs" }
  | { question: "reliability"; terminals: string[] }
  | { question: "rank"; rank: RankOptions }
);

export type Case = { name: string } & Request;

const at = ({ nodes, links }: Network, p: number): Network => ({ nodes, links: links.map((link) => ({ ...link, p })) });

const table = (name: string, network: Network): Case => ({ name: `${name}: table`, question: "table", network });

const pairs = (name: string, network: Network): Case => ({ name: `${name}: all pairs`, question: "pairs", network });

function firstAndLast(name: string, network: Network): Case {
  const terminals = [0, -1].flatMap((index) => network.nodes.at(index)?.id ?? []);
  return { name: `${name}: one pair`, question: "reliability", network, terminals };
}

function fours(name: string, network: Network): Case[] {
  return (["best", "worst"] as const).map((order) => ({
    name: `${name}: ${order} four`,
    question: "rank",
    network,
    rank: { size: 4, count: 5, order },
  }));
}

export const gridTable = (rows: number, columns: number): Case =>
  table(`${rows}×${columns} grid`, at(grid(rows, columns), 0.9));

export const gridCorners = (rows: number, columns: number): Case =>
  firstAndLast(`${rows}×${columns} grid`, at(grid(rows, columns), 0.9));

export const completeTable = (nodes: number): Case => table(`K${nodes}`, at(complete(nodes), 0.9));

export const generatedCases = (): Case[] => [
  gridTable(4, 6),
  completeTable(18),
  gridCorners(8, 8),
  gridCorners(10, 10),
  pairs("5×30 grid", at(grid(5, 30), 0.99)),
];

/** Real backbones at p = 0.99, from a folder of the Internet Topology Zoo's GraphML files. */
export async function zooCases(solver: Solver, folder: string): Promise<Case[]> {
  const open = async (name: string): Promise<Network> => {
    const file = join(folder, `${name}.graphml`);
    if (!existsSync(file)) throw new Error(`ZOO names a folder without ${name}.graphml`);
    return (await solver.parse(readFileSync(file), { p: 0.99 })).network;
  };
  const cogentco = await open("Cogentco");
  return [
    table("Quest", await open("Quest")),
    firstAndLast("Cogentco", cogentco),
    pairs("Cogentco", cogentco),
    ...fours("Uninett2011", await open("Uninett2011")),
    firstAndLast("Kdl", await open("Kdl")),
  ];
}
