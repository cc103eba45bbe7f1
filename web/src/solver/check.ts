/** Checks of what callers pass, since plain JavaScript can pass anything. What the values mean is checked in Go. */
import { badInput } from "./errors.ts";
import type { Columns, Network, Run } from "./types.ts";

function shown(value: unknown): string {
  if (value === undefined) return "missing";
  if (typeof value === "string") return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === "function" || typeof value === "bigint") return `a ${typeof value}`;
  if (Array.isArray(value)) return "an array";
  if (value instanceof Promise) return "a Promise";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function refuse(what: string, value: unknown, wanted: string): never {
  throw badInput(`${what} is ${shown(value)}, but it must be ${wanted}`);
}

export function object(value: unknown, what: string): Record<string, unknown> {
  const plain = typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Promise);
  return plain ? (value as Record<string, unknown>) : refuse(what, value, "an object");
}

function array(value: unknown, what: string): unknown[] {
  return Array.isArray(value) ? value : refuse(what, value, "an array");
}

export function string(value: unknown, what: string): string {
  return typeof value === "string" ? value : refuse(what, value, "a string");
}

export function integer(value: unknown, what: string): number {
  return Number.isSafeInteger(value) ? (value as number) : refuse(what, value, "a whole number");
}

export function probability(value: unknown, what: string): number {
  return typeof value === "number" && value >= 0 && value <= 1 ? value : refuse(what, value, "a number from 0 to 1");
}

export function optional<T>(check: (value: unknown, what: string) => T, value: unknown, what: string): T | undefined {
  return value === undefined ? undefined : check(value, what);
}

export function ids(value: unknown, what: string): string[] {
  return Array.from(array(value, what), (id, i) => string(id, `${what}[${i}]`));
}

export function probabilities(value: unknown, what: string): Float64Array {
  const list = ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : array(value, what);
  return Float64Array.from(list, (p, i) => probability(p, `${what}[${i}]`));
}

/** A copy, which the caller can no longer change, and which can be moved to the worker. */
export function fileBytes(value: unknown): Uint8Array {
  if (typeof value === "string") return new TextEncoder().encode(value);
  if (!ArrayBuffer.isView(value)) refuse("the file's data", value, "a string or a Uint8Array");
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice();
}

export function columns(value: unknown, what: string): Columns {
  const given = object(value, what);
  const maybe = (key: keyof Columns) => optional(integer, given[key], `${what}.${key}`);
  return {
    source: integer(given.source, `${what}.source`),
    target: integer(given.target, `${what}.target`),
    p: maybe("p"),
    q: maybe("q"),
    mtbf: maybe("mtbf"),
    mttr: maybe("mttr"),
    headerRows: maybe("headerRows"),
  };
}

export function run(options: unknown): Run {
  const { signal, onProgress } = object(options, "options");
  if (signal != null && !(signal instanceof AbortSignal)) refuse("signal", signal, "an AbortSignal");
  if (onProgress != null && typeof onProgress !== "function") refuse("onProgress", onProgress, "a function");
  return { signal, onProgress } as Run;
}

/** A null p is refused, unlike a null label or position: it is what JSON makes of NaN. */
function chances(item: Record<string, unknown>, what: string): void {
  optional(probability, item.p, `p of ${what}`);
  optional(probability, item.q, `q of ${what}`);
}

export function network(value: unknown, { hasDefaultP = false } = {}): Network {
  const given = object(value, "the network");
  string(given.name ?? "", "network.name");
  for (const [i, item] of array(given.nodes, "network.nodes").entries()) {
    const node = object(item, `nodes[${i}]`);
    const what = `node "${string(node.id, `nodes[${i}].id`)}"`;
    string(node.label ?? "", `the label of ${what}`);
    for (const axis of ["x", "y"]) {
      if (!Number.isFinite(node[axis] ?? 0)) refuse(`${axis} of ${what}`, node[axis], "a finite number");
    }
    chances(node, what);
  }
  for (const [i, item] of array(given.links, "network.links").entries()) {
    const link = object(item, `links[${i}]`);
    const source = string(link.source, `links[${i}].source`);
    const what = `the link from "${source}" to "${string(link.target, `links[${i}].target`)}"`;
    if (!hasDefaultP && link.p === undefined && link.q === undefined) {
      throw badInput(`${what} has no probability: give it p or q`);
    }
    chances(link, what);
  }
  return value as Network;
}
