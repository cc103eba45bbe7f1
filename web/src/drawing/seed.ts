/** First positions for a force layout, in linear time. They are drawn while the worker improves them. */
import type { Point } from "../document/model.ts";
import { boundsOf, centreOf, type Ends, ORIGIN } from "./geometry.ts";

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

type Neighbours = readonly (readonly number[])[];

function neighboursOf(count: number, ends: readonly Ends[]): Neighbours {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [a, b] of ends) {
    neighbours[a]?.push(b);
    neighbours[b]?.push(a);
  }
  return neighbours;
}

function beside({ x, y }: Point, gap: number, turn: number): Point {
  return { x: x + gap * Math.cos(turn * GOLDEN_ANGLE), y: y + gap * Math.sin(turn * GOLDEN_ANGLE) };
}

/** The number of links from `start` to each node of its component, nearest first. */
function hops(neighbours: Neighbours, start: number): Map<number, number> {
  const counts = new Map([[start, 0]]);
  for (const [node, count] of counts) {
    for (const next of neighbours[node] ?? []) if (!counts.has(next)) counts.set(next, count + 1);
  }
  return counts;
}

/** One axis of FastMap (Faloutsos and Lin, 1995): each node's place on the line between two far nodes. */
function axis(neighbours: Neighbours, start: number, earlier: (node: number) => number): (node: number) => number {
  const squaresFrom = (from: number): Map<number, number> => {
    const squares = hops(neighbours, from);
    for (const [node, count] of squares) squares.set(node, count ** 2 - (earlier(node) - earlier(from)) ** 2);
    return squares;
  };
  const farthest = (squares: Map<number, number>): [number, number] =>
    [...squares].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
  const fromOne = squaresFrom(farthest(squaresFrom(start))[0]);
  const [other, span] = farthest(fromOne);
  const fromOther = squaresFrom(other);
  return (node) => (span > 0 ? ((fromOther.get(node) ?? 0) - (fromOne.get(node) ?? 0)) / (2 * Math.sqrt(span)) : 0);
}

/** Gives every node a position. A node without one starts beside its neighbours, or with its component. */
export function seed(known: readonly (Point | undefined)[], ends: readonly Ends[], length: number): Point[] {
  const points = [...known];
  const neighbours = neighboursOf(points.length, ends);
  const placed = points.flatMap((point, i) => (point ? [i] : []));
  const taken = boundsOf(points.filter((point) => point !== undefined));
  let radius = placed.length > 0 ? (taken.bottom - taken.top) / 2 : 0;
  for (const node of placed) {
    for (const next of neighbours[node] ?? []) {
      if (points[next]) continue;
      points[next] = beside(points[node] ?? ORIGIN, length * 0.7, next);
      placed.push(next);
    }
  }
  for (let start = 0; start < points.length; start++) {
    if (points[start]) continue;
    const members = [...hops(neighbours, start).keys()];
    const x = axis(neighbours, start, () => 0);
    // From either end of the first axis a grid looks like a line, so the second is sought from its middle.
    const middle = members.reduce((best, node) => (Math.abs(x(node)) < Math.abs(x(best)) ? node : best));
    const y = axis(neighbours, middle, x);
    const own = length * Math.sqrt(members.length) * 0.7;
    const centre = beside(centreOf(taken), radius > 0 ? radius + own : 0, start);
    radius = Math.hypot(radius, own);
    for (const node of members) {
      points[node] = beside({ x: centre.x + x(node) * length, y: centre.y + y(node) * length }, length * 0.2, node);
    }
  }
  return points as Point[];
}
