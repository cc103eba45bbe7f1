/** The document as it is kept in storage and in links. Whatever comes back from there is checked, field by field. */
import {
  type Doc,
  type DocLink,
  type DocNetwork,
  type DocNode,
  VIEW_NAMES,
  type ViewName,
  type ViewSettings,
} from "./model.ts";

const VERSION = 1;
export const MAX_NODES = 10_000;
export const MAX_LINKS = 100_000;

export class NewerVersionError extends Error {
  constructor() {
    super("It was made by a newer version of multirel. Reload the page to update it.");
  }
}

type Fields = Record<string, unknown>;
type Check<T> = (value: unknown) => value is T;

const isFields = (value: unknown): value is Fields => typeof value === "object" && !!value && !Array.isArray(value);
const isText = (value: unknown): value is string => typeof value === "string";
const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isFlag = (value: unknown): value is boolean => typeof value === "boolean";
const isProbability = (value: unknown): value is number => isNumber(value) && value >= 0 && value <= 1;

const PART_FIELDS = { p: isProbability, q: isProbability, off: isFlag };
const NODE_FIELDS = { label: isText, x: isNumber, y: isNumber, ...PART_FIELDS };

function need<T>(value: unknown, check: Check<T>, what: string): T {
  if (!check(value)) throw new Error(`Its ${what} cannot be read.`);
  return value;
}

function optional(from: Fields, checks: Record<string, Check<unknown>>, owner: string): Fields {
  const fields: Fields = {};
  for (const [key, check] of Object.entries(checks)) {
    if (from[key] !== undefined) fields[key] = need(from[key], check, `${owner}'s ${key}`);
  }
  return fields;
}

function list(value: unknown, limit: number, what: string): Fields[] {
  const items = need(value, Array.isArray, `list of ${what}s`);
  if (items.length > limit) throw new Error(`It has more than ${limit.toLocaleString("en")} ${what}s.`);
  return items.map((item) => need(item, isFields, what));
}

function nodeCheck(nodes: readonly DocNode[]): Check<string> {
  const ids = new Set(nodes.map((node) => node.id));
  if (ids.size < nodes.length) throw new Error("Two of its nodes have the same id.");
  return (value): value is string => isText(value) && ids.has(value);
}

function readNetwork(value: unknown): DocNetwork {
  const fields = need(value, isFields, "network");
  const nodes = list(fields.nodes, MAX_NODES, "node").map(
    (node): DocNode => ({ id: need(node.id, isText, "node's id"), ...optional(node, NODE_FIELDS, "node") }),
  );
  const isNode = nodeCheck(nodes);
  const links = list(fields.links, MAX_LINKS, "link").map(
    (link): DocLink => ({
      source: need(link.source, isNode, "link's source"),
      target: need(link.target, isNode, "link's target"),
      ...optional(link, PART_FIELDS, "link"),
    }),
  );
  return { ...optional(fields, { name: isText }, "network"), nodes, links };
}

function readSettings(value: unknown): Doc["settings"] {
  const settings: Partial<Record<ViewName, ViewSettings>> = {};
  for (const view of VIEW_NAMES) {
    const own = isFields(value) ? value[view] : undefined;
    if (!isFields(own)) continue;
    const plain = Object.entries(own).filter(([, setting]) => isText(setting) || isNumber(setting) || isFlag(setting));
    settings[view] = Object.fromEntries(plain) as ViewSettings;
  }
  return settings;
}

export function writeStored(doc: Doc): string {
  return JSON.stringify({ version: VERSION, ...doc });
}

/** Throws an error whose message goes on from "This could not be opened." */
export function readStored(json: string): Doc {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw new Error("It is damaged.");
  }
  const fields = need(value, isFields, "content");
  if (need(fields.version, isNumber, "version") > VERSION) throw new NewerVersionError();
  const network = readNetwork(fields.network);
  const isNode = nodeCheck(network.nodes);
  const picked = (ids: unknown): string[] => [
    ...new Set(need(ids, Array.isArray, "selection").map((id) => need(id, isNode, "selection"))),
  ];
  return {
    network,
    defaultP: need(fields.defaultP, isProbability, "default p"),
    terminals: picked(fields.terminals),
    sources: picked(fields.sources),
    view: VIEW_NAMES.find((name) => name === fields.view) ?? "table",
    settings: readSettings(fields.settings),
    ...(fields.baseline === undefined ? {} : { baseline: readNetwork(fields.baseline) }),
  };
}
