import assert from "node:assert/strict";
import { test } from "node:test";
import { layOut } from "../../src/drawing/forces.ts";
import { boundsOf, distance, endsOf } from "../../src/drawing/geometry.ts";
import { chooseProjection } from "../../src/drawing/projection.ts";
import { seed } from "../../src/drawing/seed.ts";
import { grid } from "../../src/examples/shapes.ts";

const path = (count) => Array.from({ length: count - 1 }, (_, i) => [i, i + 1]);
const closest = (points) => Math.min(...points.flatMap((a, i) => points.slice(0, i).map((b) => distance(a, b))));

function place(known, ends, kind = "anchored") {
  const freedom = known.map((point) => (point ? kind : "free"));
  return layOut({ points: seed(known, ends, 1), freedom, ends, length: 1, gap: 0.5 });
}

test("nodes at one spot are drawn apart, and stay near it", () => {
  const points = place([...Array(6).fill({ x: 3, y: 3 }), { x: 9, y: 3 }], path(7));
  assert.ok(closest(points) > 0.3);
  assert.ok(points.slice(0, 6).every((point) => distance(point, { x: 3, y: 3 }) < 1));
  assert.ok(distance(points[6], { x: 9, y: 3 }) < 1e-6);
});

test("a node without a position lands between its neighbours, which stay", () => {
  const [a, free, b] = place([{ x: 0, y: 0 }, undefined, { x: 4, y: 0 }], path(3), "held");
  assert.ok(distance(a, { x: 0, y: 0 }) + distance(b, { x: 4, y: 0 }) < 1e-9);
  assert.ok(distance(free, { x: 2, y: 0 }) < 1);
});

test("pieces and lone nodes without positions do not cover each other", () => {
  const ends = [...path(10), ...path(10).map(([a, b]) => [a + 10, b + 10])];
  assert.ok(closest(place(Array(30).fill(undefined), ends)) > 0.4);
});

test("a grid without positions starts out flat, and not folded into a line", () => {
  const { left, right, top, bottom } = boundsOf(seed(Array(400).fill(undefined), endsOf(grid(20, 20)), 1));
  assert.ok(bottom - top > (right - left) / 2);
});

test("a crowded map is widened in order, across the Pacific, and can be read back", () => {
  const cities = [
    [103.8, 1.3],
    [114.2, 22.3],
    [114.3, 22.4],
    [139.7, 35.7],
    [-157.9, 21.3],
    [-122.4, 37.8],
  ].map(([x, y]) => ({ x, y }));
  const { forward, back } = chooseProjection(cities, () => true);
  const drawn = cities.map(forward);
  assert.deepEqual(
    drawn.toSorted((a, b) => a.x - b.x),
    drawn,
  );
  assert.ok(distance(drawn[1], drawn[2]) > distance(drawn[0], drawn[5]) / 10);
  for (const point of [...cities, { x: 90, y: -20 }, { x: -100, y: 50 }])
    assert.ok(distance(back(forward(point)), point) < 1e-9);
});
