import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type Simulation,
  type SimulationNodeDatum,
} from "d3-force";
import type { Point } from "../document/model.ts";
import { boundsOf, centreOf, clamp, type Ends } from "./geometry.ts";

/** A free node has no position of its own; an anchored one may be nudged off its neighbours; a held one stays. */
export type Freedom = "free" | "anchored" | "held";

export interface LayoutJob {
  points: Point[];
  freedom: Freedom[];
  ends: readonly Ends[];
  /** How long a link should be. */
  length: number;
  /** How close two nodes may stand. */
  gap: number;
}

/** The link length that d3's default strengths are made for. */
const D3_LENGTH = 30;

type Body = SimulationNodeDatum & Point;

function settle(bodies: Body[], moves: (i: number) => boolean, ticks: number): Simulation<Body, undefined> {
  bodies.forEach((body, i) => {
    Object.assign(body, moves(i) ? { fx: null, fy: null } : { fx: body.x, fy: body.y }, { vx: 0, vy: 0 });
  });
  return forceSimulation(bodies)
    .stop()
    .alphaDecay(1 - 0.001 ** (1 / ticks));
}

export function layOut({ points, freedom, ends, length, gap }: LayoutJob): Point[] {
  const scale = D3_LENGTH / length;
  const centre = centreOf(boundsOf(points));
  const bodies = points.map(({ x, y }): Body => ({ x: (x - centre.x) * scale, y: (y - centre.y) * scale }));
  const ticks = Math.round(clamp(400_000 / (points.length + ends.length / 10), 30, 300));

  if (freedom.includes("free")) {
    const links = forceLink(ends.map(([source, target]) => ({ source, target })));
    const repulsion = forceManyBody();
    const simulation = settle(bodies, (i) => freedom[i] === "free", ticks).force("repulsion", repulsion);
    if (freedom.every((kind) => kind === "free")) {
      repulsion.strength(-60);
      simulation.force("x", forceX().strength(0.015)).force("y", forceY().strength(0.02));
    } else {
      repulsion.strength(-8).distanceMax(2 * D3_LENGTH);
      links.distance(0.7 * D3_LENGTH);
    }
    simulation.force("links", links).tick(ticks);
  }

  settle(bodies, (i) => freedom[i] !== "held", ticks / 3)
    .velocityDecay(0.7)
    .force("x", forceX<Body>((body) => body.x).strength(0.4))
    .force("y", forceY<Body>((body) => body.y).strength(0.4))
    .force("apart", forceCollide((gap * scale) / 2))
    .tick(ticks / 3);
  return bodies.map(({ x, y }) => ({ x: centre.x + x / scale, y: centre.y + y / scale }));
}
