import assert from "node:assert/strict";

/** Nodes named "0", "1", ..., and links given as pairs of their numbers. */
export function network(count, pairs, p = 0.9) {
  return {
    nodes: Array.from({ length: count }, (_, i) => ({ id: `${i}` })),
    links: pairs.map(([source, target]) => ({ source: `${source}`, target: `${target}`, p })),
  };
}

// biome-ignore format: one line
export const bridge = (p = 0.9) => network(4, [[0, 1], [0, 2], [1, 2], [1, 3], [2, 3]], p);

export function complete(count, p = 0.9) {
  const pairs = [];
  for (let i = 0; i < count; i++) for (let j = 0; j < i; j++) pairs.push([j, i]);
  return network(count, pairs, p);
}

export function assertNear(got, want) {
  assert.ok(Math.abs(got - want) <= 1e-12 * Math.abs(want), `got ${got}, want ${want}`);
}
