import workerSource from "worker:./layout-worker.ts";
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { type DocNetwork, type DocNode, isPlaced, type Point } from "../document/model.ts";
import { spawn } from "../solver/spawn.ts";
import type { Freedom, LayoutJob } from "./forces.ts";
import {
  boundsOf,
  boxAround,
  centreOf,
  type Ends,
  endsOf,
  extentOf,
  Occupancy,
  ORIGIN,
  rounded,
  typicalLength,
} from "./geometry.ts";
import { seed } from "./seed.ts";

/** With its own position in the key, a node that is moved and moved back by Undo finds its old place. */
const keyOf = (node: DocNode): string => `${node.x},${node.y},${node.id}`;

function plan(known: (Point | undefined)[], ends: readonly Ends[], kind: Freedom): LayoutJob {
  const length = typicalLength(known, ends);
  const points = seed(known, ends, length);
  const roomy = extentOf(boundsOf(points)) / (4 * Math.sqrt(points.length));
  const freedom = known.map((point) => (point ? kind : "free"));
  return { points, ends, length, freedom, gap: Math.min(0.6 * length, roomy || length) };
}

function isCrowded({ points, gap }: LayoutJob): boolean {
  const taken = new Occupancy(gap);
  return points.some((point) => {
    const box = boxAround(point, gap / 3);
    const free = taken.isFree(box);
    taken.add(box);
    return !free;
  });
}

/** Where each node is drawn: at its own position if it has one, and else where a worker lays it out. */
export class Layout implements ReactiveController {
  points: Point[] = [];
  ends: Ends[] = [];
  length = 1;

  private nodes: readonly DocNode[] = [];
  private laidOut = new Map<string, Point & { free: boolean }>();
  private worker: Worker | undefined;
  private readonly host: ReactiveControllerHost;
  private readonly onSettled: () => void;

  constructor(host: ReactiveControllerHost, onSettled: () => void) {
    this.host = host;
    this.onSettled = onSettled;
    host.addController(this);
  }

  get busy(): boolean {
    return this.worker !== undefined;
  }

  hostDisconnected(): void {
    this.stop();
  }

  /** Starts afresh on a network that was just opened. */
  open(network: DocNetwork): void {
    this.stop();
    this.laidOut.clear();
    const own = this.take(network);
    const placed = own.filter((point) => point !== undefined);
    // Positions that are all the same say nothing.
    const known = own.length > 1 && extentOf(boundsOf(placed)) === 0 ? own.map(() => undefined) : own;
    const job = plan(known, this.ends, "anchored");
    if (job.freedom.includes("free") || isCrowded(job)) this.improve(job);
    else this.refresh();
  }

  /** Follows an edit. Nodes that are already drawn stay where they are, unless nearly all is new. */
  follow(network: DocNetwork): void {
    const known = this.take(network);
    const mostlyNew = 2 * known.filter((point) => !point).length > known.length;
    if (mostlyNew && !network.nodes.some(isPlaced)) this.open(network);
    else if (known.includes(undefined)) this.improve(plan(known, this.ends, "held"));
    else this.refresh();
  }

  /** The positions that only the layout knows. They join the document once the user arranges the drawing. */
  unsaved(): Map<string, Point> {
    const free = this.nodes.flatMap((node, i) => (this.laidOut.get(keyOf(node))?.free ? [[node.id, i] as const] : []));
    return new Map(free.map(([id, i]) => [id, rounded(this.points[i] ?? ORIGIN, this.length / 1000)]));
  }

  /** A force layout of the whole network, in the room that it takes now. */
  arrange(done: (points: Map<string, Point>) => void): void {
    const { nodes } = this;
    const room = boundsOf(this.points);
    const unknown = nodes.map(() => undefined);
    this.run(plan(unknown, this.ends, "free"), (points) => {
      const bounds = boundsOf(points);
      const [from, to, scale] = [centreOf(bounds), centreOf(room), extentOf(room) / extentOf(bounds) || 1];
      const moved = points.map(({ x, y }) => ({ x: to.x + (x - from.x) * scale, y: to.y + (y - from.y) * scale }));
      if (nodes === this.nodes)
        done(new Map(nodes.map((node, i) => [node.id, rounded(moved[i] ?? ORIGIN, this.length / 1000)])));
    });
  }

  private take(network: DocNetwork): (Point | undefined)[] {
    this.nodes = network.nodes;
    this.ends = endsOf(network);
    return this.known();
  }

  private known(): (Point | undefined)[] {
    return this.nodes.map((node) => {
      const point = this.laidOut.get(keyOf(node)) ?? (isPlaced(node) ? node : undefined);
      return point && { x: point.x, y: point.y };
    });
  }

  private refresh(): void {
    this.points = this.known().map((point) => point ?? ORIGIN);
    this.length = typicalLength(this.points, this.ends);
  }

  private improve(job: LayoutJob): void {
    const { nodes } = this;
    const remember = (points: Point[]): void => {
      nodes.forEach((node, i) => {
        if (job.freedom[i] === "held") return;
        this.laidOut.set(keyOf(node), { ...(points[i] ?? ORIGIN), free: job.freedom[i] === "free" });
      });
      this.refresh();
    };
    remember(job.points);
    this.run(job, (points) => {
      remember(points);
      this.onSettled();
    });
  }

  private run(job: LayoutJob, done: (points: Point[]) => void): void {
    this.stop();
    try {
      this.worker = spawn(workerSource);
    } catch {
      return; // Where workers are forbidden, the first positions stay.
    }
    this.worker.onerror = (): void => this.stop();
    this.worker.onmessage = ({ data }: MessageEvent<Point[]>): void => {
      this.stop();
      done(data);
    };
    this.worker.postMessage(job);
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.host.requestUpdate();
  }
}
