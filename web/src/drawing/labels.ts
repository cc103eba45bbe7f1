/** Places text where it covers no node and no other text. What matters most goes first; what finds no room is left out. */
import { hasProbability, nameOf, type Point } from "../document/model.ts";
import { shortProbability } from "../document/probability-text.ts";
import { type Box, boundsOf, boxAround, centreOf, clamp, contains, distance, Occupancy } from "./geometry.ts";
import { along, type Scene, type SceneLink, type SceneNode } from "./scene.ts";

export interface Label extends Point {
  text: string;
  kind: "name" | "strong" | "note" | "probability";
  dim: boolean;
}

const FONT_SIZE = 12;
const HALF_HEIGHT = 7.5;
const MAX_LETTERS = 22;
const MAX_ATTEMPTS = 500;
/** Past this many links, a probability that most of them share is clutter. */
const FEW_LINKS = 16;
const COMPASS = [0, 4, 2, 6, 1, 7, 3, 5].map((eighth) => (eighth * Math.PI) / 4);

let ruler: CanvasRenderingContext2D | null | undefined;
const widths = new Map<string, number>();

function widthOf(text: string, font: string): number {
  ruler ??= document.createElement("canvas").getContext("2d");
  let width = widths.get(font + text);
  if (width === undefined) {
    if (widths.size > 20_000) widths.clear();
    if (ruler) ruler.font = font;
    width = ruler?.measureText(text).width ?? text.length * 7;
    widths.set(font + text, width);
  }
  return width;
}

function shorten(name: string): string {
  const letters = [...name];
  return letters.length > MAX_LETTERS ? `${letters.slice(0, MAX_LETTERS - 1).join("")}…` : name;
}

function matters({ role, mark, chosen }: SceneNode): boolean {
  return role !== undefined || chosen || mark?.state === "lit";
}

class Labeller {
  readonly labels: Label[] = [];
  private readonly taken = new Occupancy(48);
  private readonly written = new Occupancy(48);
  private readonly bearings = new Map<SceneNode, number[]>();
  private readonly scene: Scene;
  private readonly family: string;
  private readonly screen: Box;
  private readonly centre: Point;

  constructor(scene: Scene, family: string) {
    this.scene = scene;
    this.family = family;
    this.centre = centreOf(boundsOf(scene.nodes));
    this.screen = { left: 2, top: 2, right: scene.size.width - 2, bottom: scene.size.height - 2 };
    for (const node of scene.nodes.filter((part) => this.sees(part))) {
      this.taken.add(boxAround(node, scene.radius));
      this.bearings.set(node, []);
    }
    for (const link of scene.links) {
      for (const end of [link.from, link.to]) this.bearings.get(end)?.push(Math.atan2(link.y - end.y, link.x - end.x));
    }
  }

  sees(point: Point): boolean {
    return contains(this.screen, point);
  }

  degree(node: SceneNode): number {
    return this.bearings.get(node)?.length ?? 0;
  }

  /** Tries the sides of a node, those farthest from its links first. */
  besideNode(node: SceneNode, text: string, kind: Label["kind"]): void {
    const halfWidth = this.halfWidth(text, kind);
    const gap = this.scene.radius + (matters(node) ? 5 : 2);
    const bearings = this.bearings.get(node) ?? [];
    const crowding = (angle: number): number =>
      bearings.reduce((most, other) => Math.max(most, Math.cos(angle - other)), 0.4);
    const sides = COMPASS.toSorted((a, b) => crowding(a) - crowding(b));
    const spots = (reach: number): Point[] =>
      sides.map((angle) => {
        const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
        return {
          x: clamp(
            node.x + dx * (reach + 1) + Math.round(dx) * halfWidth,
            halfWidth + 3,
            this.screen.right - halfWidth - 1,
          ),
          y: node.y + dy * (reach + 1) + Math.round(dy) * HALF_HEIGHT,
        };
      });
    const near = [...spots(gap), ...spots(gap + 3)];
    const placed = this.place(near, text, kind, node.mark?.state === "dim");
    if (!placed && kind === "strong") this.place(near, text, kind, false, true);
  }

  /** Beside a link, so that its colour and its dashes stay in sight. */
  besideLink(link: SceneLink, text: string, kind: Label["kind"]): void {
    const length = distance(link.from, link.to);
    const halfWidth = this.halfWidth(text, kind);
    if (length < 2 * this.scene.radius + (kind === "note" ? 8 : 2 * halfWidth)) return;
    const [dx, dy] = [(link.from.y - link.to.y) / length, (link.to.x - link.from.x) / length];
    const outwards = dx * (link.x - this.centre.x) + dy * (link.y - this.centre.y);
    const side = Math.sign(link.bend) || (Math.abs(outwards) > 2 ? Math.sign(outwards) : dy > 0 ? -1 : 1);
    const gap = Math.abs(dx) * halfWidth + Math.abs(dy) * HALF_HEIGHT + 4;
    const spots = [side, -side].flatMap((sign) =>
      [0.5, 0.38, 0.62].map((share) => {
        const { x, y } = along(link, share);
        return { x: x + dx * gap * sign, y: y + dy * gap * sign };
      }),
    );
    this.place(spots, text, kind, link.mark?.state === "dim");
  }

  private halfWidth(text: string, kind: Label["kind"]): number {
    const weight = kind === "strong" || kind === "note" ? 600 : 400;
    return widthOf(text, `${weight} ${FONT_SIZE}px ${this.family}`) / 2 + 2;
  }

  /** A label that `insists` may cover nodes, though never another label. */
  private place(spots: Point[], text: string, kind: Label["kind"], dim: boolean, insists = false): boolean {
    const halfWidth = this.halfWidth(text, kind);
    for (const spot of spots) {
      const box = boxAround(spot, halfWidth, HALF_HEIGHT);
      if (!this.sees({ x: box.left, y: box.top }) || !this.sees({ x: box.right, y: box.bottom })) continue;
      if (!(insists ? this.written : this.taken).isFree(box)) continue;
      this.taken.add(box);
      this.written.add(box);
      this.labels.push({ ...spot, text, kind, dim });
      return true;
    }
    return false;
  }
}

function labelNodes(labeller: Labeller, nodes: SceneNode[], namesInside: boolean, most = Infinity): void {
  for (const part of nodes.slice(0, MAX_ATTEMPTS)) {
    if (labeller.labels.length >= most) return;
    const own = hasProbability(part.node) ? shortProbability(part.node) : undefined;
    const text = [namesInside ? undefined : shorten(nameOf(part.node)), part.mark?.text ?? own].filter(Boolean);
    const kind = namesInside ? (part.mark?.text ? "note" : "probability") : matters(part) ? "strong" : "name";
    if (text.length > 0) labeller.besideNode(part, text.join(" · "), kind);
  }
}

export function placeLabels(scene: Scene, defaultP: number, fontFamily: string): Label[] {
  const labeller = new Labeller(scene, fontFamily);
  const nodes = scene.nodes.filter((node) => labeller.sees(node));
  const links = scene.links.filter((link) => labeller.sees(link));
  const first = (node: SceneNode): boolean => matters(node) || node.mark?.text !== undefined;
  nodes.sort((a, b) => Number(matters(b)) - Number(matters(a)) || labeller.degree(b) - labeller.degree(a));

  labelNodes(labeller, nodes.filter(first), scene.namesInside);
  for (const link of links.filter(({ mark }) => mark?.text).slice(0, MAX_ATTEMPTS)) {
    labeller.besideLink(link, link.mark?.text ?? "", "note");
  }
  if (nodes.length > MAX_ATTEMPTS) return labeller.labels;
  // Names need air: where nodes are small, only the best connected are named until the user zooms in.
  const room = scene.radius >= 5 || nodes.length <= 60 ? Infinity : (scene.size.width * scene.size.height) / 14_000;
  labelNodes(
    labeller,
    nodes.filter((node) => !first(node)),
    scene.namesInside,
    room,
  );
  if (links.length > MAX_ATTEMPTS) return labeller.labels;

  const texts = links.map(({ link }) => shortProbability(hasProbability(link) ? link : { p: defaultP }));
  const shared = texts.toSorted()[texts.length >> 1];
  const clutter =
    scene.links.length > (scene.namesInside ? FEW_LINKS : FEW_LINKS / 2) &&
    2 * texts.filter((text) => text === shared).length > texts.length;
  links.forEach((link, i) => {
    const text = link.link.off ? "off" : (texts[i] ?? "");
    if (link.mark?.text === undefined && !(clutter && text === shared)) labeller.besideLink(link, text, "probability");
  });
  return labeller.labels;
}
