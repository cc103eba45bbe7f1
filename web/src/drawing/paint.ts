/** The scene as SVG. */
import { nothing, type SVGTemplateResult, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { hasProbability, nameOf, type Point } from "../document/model.ts";
import { probabilityText } from "../document/probability-text.ts";
import { boundsOf, clamp, overlap } from "./geometry.ts";
import type { Label } from "./labels.ts";
import type { PartKey, Scene, SceneLink, SceneNode } from "./scene.ts";

/** Past this many parts in sight, those that look alike are merged into one path. */
export const MAX_ELEMENTS = 900;

type Part = SceneNode | SceneLink;

const pair = ({ x, y }: Point): string => `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;

function linkPath({ from, to, bend, x, y }: SceneLink): string {
  if (bend === 0) return `M${pair(from)}L${pair(to)}`;
  return `M${pair(from)}Q${pair({ x: 2 * x - (from.x + to.x) / 2, y: 2 * y - (from.y + to.y) / 2 })} ${pair(to)}`;
}

/** A source is a square, so that colour alone does not tell it from a terminal. */
function nodePath({ x, y, role }: SceneNode, radius: number): string {
  const r = Math.round(radius * 10) / 10;
  if (role === "source") return `M${pair({ x: x - r, y: y - r })}h${2 * r}v${2 * r}h${-2 * r}z`;
  return `M${pair({ x: x - r, y })}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
}

function radiusOf({ role, mark }: SceneNode, { radius }: Scene): number {
  return role || mark?.state === "lit" ? Math.max(radius, 5.5) : radius;
}

function classesOf(part: Part): string {
  const own = "node" in part ? ["node", part.role, part.node.off && "off"] : ["link", part.link.off && "off"];
  const cutOff = "link" in part && (part.from.node.off || part.to.node.off);
  const { state, color } = part.mark ?? {};
  return [...own, cutOff && "dim", state, color && "coloured", part.chosen && "chosen"].filter(Boolean).join(" ");
}

function styleOf({ mark }: Part): string {
  const colour = mark?.color ? `--mark:${mark.color};` : "";
  return mark?.weight === undefined ? colour : `${colour}--weight:${(0.6 + 2.6 * clamp(mark.weight, 0, 1)).toFixed(1)}`;
}

/** Lines thin out as nodes shrink and as links multiply. */
export function sizesOf({ radius, links }: Scene): string {
  const stroke = Math.min(clamp(radius * 0.28, 1, 2.2), Math.max(0.5, 18 / Math.sqrt(links.length)));
  return `--stroke:${stroke.toFixed(1)}px;--letters:${clamp(radius * 0.85, 10, 14).toFixed(1)}px`;
}

export function describe(part: Part, defaultP: number): string {
  const own = "node" in part ? part.node : part.link;
  const name =
    "node" in part ? `Node ${nameOf(part.node)}` : `Link ${nameOf(part.from.node)} – ${nameOf(part.to.node)}`;
  const fallback = "link" in part ? String(defaultP) : "";
  const probability = hasProbability(own) ? probabilityText(own) : fallback;
  const source = "node" in part && part.role === "source" && "source";
  return [name, probability, source, own.off && "off", part.mark?.state === "failed" && "failed", part.mark?.text]
    .filter(Boolean)
    .join(", ");
}

export interface PaintOptions {
  defaultP: number;
  /** The part that the keyboard is on. */
  current: PartKey | undefined;
  /** Whether a node counts as pressed when it is chosen for editing, rather than when it is picked. */
  editing: boolean;
  /** How many nodes, and how many links, may have an element of their own so far. */
  mounted: number;
}

function paintPart(part: Part, scene: Scene, { defaultP, current, editing }: PaintOptions): SVGTemplateResult {
  const isNode = "node" in part;
  const radius = isNode ? radiusOf(part, scene) : 0;
  const path = isNode ? nodePath(part, radius) : linkPath(part);
  const ringed = part.chosen || part.key === current || (isNode && part.mark?.state === "lit");
  return svg`<g class=${classesOf(part)} .style=${styleOf(part)} .partKey=${part.key} role="button"
      tabindex=${part.key === current ? 0 : -1} aria-label=${describe(part, defaultP)}
      aria-pressed=${isNode && !editing ? part.role !== undefined : part.chosen}>
    ${ringed ? svg`<path class="ring" d=${isNode ? nodePath(part, radius + 4) : path}></path>` : nothing}
    <path class="shape" d=${path}></path>
    ${isNode ? nothing : svg`<circle class="grip" cx=${part.x} cy=${part.y} r="4"></circle>`}
    ${isNode && scene.namesInside ? svg`<text x=${part.x} y=${part.y}>${nameOf(part.node)}</text>` : nothing}
  </g>`;
}

function paintMerged(parts: Part[], scene: Scene): SVGTemplateResult[] {
  const groups = new Map<string, { look: Part; paths: string[] }>();
  for (const part of parts) {
    const key = classesOf(part) + styleOf(part);
    const path = "node" in part ? nodePath(part, radiusOf(part, scene)) : linkPath(part);
    if (!groups.get(key)?.paths.push(path)) groups.set(key, { look: part, paths: [path] });
  }
  return [...groups.values()].map(
    ({ look, paths }) =>
      svg`<g class="merged ${classesOf(look)}" .style=${styleOf(look)}><path class="shape" d=${paths.join("")}></path></g>`,
  );
}

function paintAll(parts: Part[], scene: Scene, options: PaintOptions): SVGTemplateResult {
  const alone = (part: Part, i: number): boolean =>
    (parts.length <= MAX_ELEMENTS && i < options.mounted) || part.key === options.current;
  const merged = parts.filter((part, i) => !alone(part, i));
  return svg`${paintMerged(merged, scene)}${repeat(
    parts.filter(alone),
    (part) => part.key,
    (part) => paintPart(part, scene, options),
  )}`;
}

export function paintScene(scene: Scene, labels: Label[], options: PaintOptions): SVGTemplateResult {
  const sight = { left: -30, top: -30, right: scene.size.width + 30, bottom: scene.size.height + 30 };
  const kept = (part: Part): boolean =>
    scene.links.length + scene.nodes.length <= MAX_ELEMENTS ||
    part.key === options.current ||
    overlap(sight, boundsOf("node" in part ? [part] : [part.from, part, part.to]));
  return svg`
    ${paintAll(scene.links.filter(kept), scene, options)}
    ${paintAll(scene.nodes.filter(kept), scene, options)}
    <g aria-hidden="true">${labels.map(
      ({ x, y, text, kind, dim }) => svg`<text class="label ${kind} ${dim ? "dim" : ""}" x=${x} y=${y}>${text}</text>`,
    )}</g>`;
}
