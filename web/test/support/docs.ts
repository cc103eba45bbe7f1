import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../tools/paths.ts";

/** The fenced blocks of one language in a page of the docs, in order. */
export function snippets(page, language) {
  const text = readFileSync(join(ROOT, "docs", page), "utf8");
  const blocks = [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].filter((block) => block[1] === language);
  assert.ok(blocks.length > 0, `${page} has no ${language} block`);
  return blocks.map((block) => block[2]);
}
