/** What the tests of the result views share. */
import { expect } from "@playwright/test";
import { encodeDoc } from "../../src/document/link.ts";
import { newDoc } from "../../src/document/model.ts";
import { button } from "./workbench.ts";

export const panel = (page) => page.getByRole("tabpanel");
export const bodyRows = (page) => panel(page).getByRole("rowgroup").last().getByRole("row");

export function openDoc(page, network, changes = {}) {
  return page.goto(`/#doc=${encodeDoc({ ...newDoc(network), ...changes })}`);
}

/** From links such as "a b 0.9". The nodes come in the order that the links name them. */
export function networkOf(...lines) {
  const links = lines.map((line) => line.split(" ")).map(([source, target, p]) => ({ source, target, p: Number(p) }));
  return { nodes: [...new Set(links.flatMap(({ source, target }) => [source, target]))].map((id) => ({ id })), links };
}

/** No two of its sets are equally reliable. */
export const KITE = networkOf("a b 0.9", "a c 0.8", "b c 0.7", "b d 0.6", "c d 0.55", "d e 0.95");

/** The chance that every terminal reaches a source, by trying every state of the links. */
export function enumerate({ links }, terminals, sources = terminals.slice(0, 1)) {
  let sum = 0;
  for (let state = 0; state < 2 ** links.length; state++) {
    const working = links.filter((_, i) => state & (1 << i));
    const reached = new Set(sources);
    for (const id of reached) {
      for (const { source, target } of working) if (source === id || target === id) reached.add(source).add(target);
    }
    if (terminals.every((id) => reached.has(id)))
      sum += links.reduce((chance, link) => chance * (working.includes(link) ? link.p : 1 - link.p), 1);
  }
  return sum;
}

/** Every set of so many nodes with its R, the least reliable first. */
export function setsOf(network, size) {
  const ids = network.nodes.map(({ id }) => id);
  return Array.from({ length: 2 ** ids.length }, (_, label) => ids.filter((_, i) => label & (1 << i)))
    .filter((nodes) => nodes.length === size)
    .map((nodes) => ({ nodes, r: enumerate(network, nodes) }))
    .sort((a, b) => a.r - b.r);
}

export function withP(network, p, only) {
  return {
    ...network,
    links: network.links.map((link, i) => (only === undefined || i === only ? { ...link, p } : link)),
  };
}

/** The saved CSV's lines, split at commas. */
export async function savedCsv(page) {
  await expect(
    bodyRows(page)
      .or(page.getByRole("region", { name: "Answer" }))
      .first(),
  ).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save CSV").click()]);
  const text = Buffer.concat(await (await download.createReadStream()).toArray()).toString();
  return text
    .trimEnd()
    .split("\r\n")
    .map((line) => line.split(","));
}
