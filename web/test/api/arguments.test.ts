import assert from "node:assert/strict";
import { after, test } from "node:test";
import { load } from "../../dist/multirel.js";
import { bridge, complete } from "../support/networks.ts";

const solver = await load();
after(() => solver.close());

const pair = (link, node = {}) => ({
  nodes: [{ id: "a", ...node }, { id: "b" }],
  links: [{ source: "a", target: "b", ...link }],
});
const ranking = { size: 2, count: 1, order: "best" };

const REFUSALS = [
  [/the network is missing/, "solve"],
  [/the network is a Promise/, "solve", Promise.resolve()],
  [/network\.links is missing/, "solve", { nodes: [] }],
  [/nodes\[0\] is the string "a"/, "solve", { nodes: ["a"], links: [] }],
  [/nodes\[0\]\.id is 7, but it must be a string/, "solve", pair({ p: 1 }, { id: 7 })],
  [/x of node "a" is Infinity/, "solve", pair({ p: 1 }, { x: Number.POSITIVE_INFINITY })],
  [/p of node "a" is NaN/, "solve", pair({ p: 1 }, { p: Number.NaN })],
  [/q of node "a" is null/, "solve", pair({ p: 1 }, { q: null })],
  [/from "a" to "b" has no probability/, "solve", pair({})],
  [/^p of the link from "a" to "b" is 1\.5,/, "solve", pair({ p: 1.5 })],
  [/^q of the link from "a" to "b" is -0\.1,/, "solve", pair({ q: -0.1 })],
  [/is the string "0\.9"/, "solve", pair({ p: "0.9" })],
  [/must sum to 1/, "solve", pair({ p: 0.9, q: 0.2 })],
  [/Oslo/, "solve", pair({ p: 1, target: "Oslo" })],
  [/turbo/, "solve", bridge(), { engine: "turbo" }],
  [/options is the string "bat"/, "solve", bridge(), "bat"],
  [/signal is an object, but it must be an AbortSignal/, "solve", bridge(), { signal: new AbortController() }],
  [/onProgress is true/, "pairs", bridge(), { onProgress: true }],
  [/terminals is the string "03"/, "reliability", bridge(), "03"],
  [/terminals\[1\] is 3/, "reliability", bridge(), ["0", 3]],
  [/terminal/, "reliability", bridge(), []],
  [/sources is empty/, "reliability", bridge(), ["0"], { sources: [] }],
  [/seed is 0\.5/, "reliability", bridge(), ["0"], { seed: 0.5 }],
  [/options is missing/, "rank", bridge()],
  [/size is 2\.5/, "rank", bridge(), { ...ranking, size: 2.5 }],
  [/count is Infinity/, "rank", bridge(), { ...ranking, count: Number.POSITIVE_INFINITY }],
  [/middling/, "rank", bridge(), { ...ranking, order: "middling" }],
  [/ps\[1\] is NaN/, "curve", bridge(), ["0"], [0.5, Number.NaN]],
  [/ps is 0\.5/, "curve", bridge(), ["0"], 0.5],
  [/a string or a Uint8Array/, "parse", {}],
  [/^p is 90,/, "parse", "a b", { p: 90 }],
  [/columns\.target is missing/, "parse", "a b", { columns: { source: 0 } }],
  [/pdf/, "write", bridge(), "pdf"],
];

for (const [message, method, ...args] of REFUSALS) {
  test(`${method} refuses with ${message}`, async () => {
    await assert.rejects(solver[method](...args), { name: "Error", code: "bad-input", message });
  });
}

test("a table past the limit is too-large", async () => {
  await assert.rejects(solver.solve(complete(40)), { code: "too-large", message: /40/ });
});
