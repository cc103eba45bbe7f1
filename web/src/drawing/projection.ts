/**
 * From the nodes' own coordinates to the plane that is drawn, and back. Most drawings are left as they are. A map is
 * put in proportion, and a crowded one has its dense regions widened: what is west or north of a node stays so.
 */
import type { Point } from "../document/model.ts";
import { boundsOf, centreOf } from "./geometry.ts";

export interface Projection {
  forward(point: Point): Point;
  back(point: Point): Point;
}

interface Axis {
  forward(value: number): number;
  back(value: number): number;
}

export const AS_IT_IS: Projection = { forward: ({ x, y }) => ({ x, y }), back: (point) => point };

/** In degrees. A narrower gap is no reason to turn the globe. */
const OCEAN = 120;
const KNOTS = 24;
/** How much of a widened axis is shared out by the count of nodes; the rest goes by distance. */
const BY_COUNT = 0.7;

/** Piecewise linear through the knots, and parallel to their chord outside them. */
function interpolate(from: number[], to: number[], value: number): number {
  const above = from.findIndex((knot) => knot > value);
  const [low, high] = above > 0 ? [above - 1, above] : [0, from.length - 1];
  const [x0 = 0, x1 = 1, y0 = 0, y1 = 1] = [from[low], from[high], to[low], to[high]];
  return y0 + ((value - x0) * (y1 - y0)) / (x1 - x0);
}

function widened(values: number[], length: number): Axis {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const count = Math.min(KNOTS, sorted.length - 1);
  const knots = Array.from({ length: count + 1 }, (_, i) => sorted[Math.round((i * (sorted.length - 1)) / count)] ?? 0);
  const [first = 0, last = 1] = [knots[0], knots.at(-1)];
  const drawn = knots.map(
    (knot, i) => length * ((BY_COUNT * i) / count + ((1 - BY_COUNT) * (knot - first)) / (last - first)),
  );
  return { forward: (value) => interpolate(knots, drawn, value), back: (value) => interpolate(drawn, knots, value) };
}

/** The longitude at which to cut the globe open: the middle of the widest gap, so that the Pacific can be in one piece. */
function seam(points: readonly Point[]): number {
  const sorted = points.map(({ x }) => x).sort((a, b) => a - b);
  let [cut, widest] = [Number.NEGATIVE_INFINITY, 360 - ((sorted.at(-1) ?? 0) - (sorted[0] ?? 0))];
  sorted.forEach((x, i) => {
    const gap = x - (sorted[i - 1] ?? x);
    if (gap > Math.max(widest, OCEAN)) [cut, widest] = [x - gap / 2, gap];
  });
  return cut;
}

export function chooseProjection(points: readonly Point[], isCrowded: (drawn: Point[]) => boolean): Projection {
  const own = boundsOf(points);
  const inDegrees = own.left >= -180 && own.right <= 180 && own.top >= -90 && own.bottom <= 90;
  const flat = own.left === own.right || own.top === own.bottom;
  if (!inDegrees || flat || points.every(({ y }) => Number.isInteger(y))) return AS_IT_IS;

  const cut = seam(points);
  const unwrap = (x: number): number => (x < cut ? x + 360 : x);
  const wrap = (x: number): number => (Number.isFinite(cut) && x > 180 ? x - 360 : x);
  const project = (across: Axis, up: Axis): Projection => ({
    forward: ({ x, y }) => ({ x: across.forward(unwrap(x)), y: up.forward(y) }),
    back: ({ x, y }) => ({ x: wrap(across.back(x)), y: up.back(y) }),
  });
  const scaled = (factor: number): Axis => ({ forward: (value) => value * factor, back: (value) => value / factor });
  const map = project(scaled(Math.max(0.4, Math.cos((centreOf(own).y * Math.PI) / 180))), scaled(1));
  const drawn = points.map(map.forward);
  if (!isCrowded(drawn)) return map;

  const { left, right, top, bottom } = boundsOf(drawn);
  const height = (right - left) * ((bottom - top) / (right - left)) ** 0.4;
  const [xs, ys] = [points.map(({ x }) => unwrap(x)), points.map(({ y }) => y)];
  return project(widened(xs, right - left), widened(ys, height));
}
