import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { answer, ask, button, choose, enter, expectSize, field, link, node } from "./workbench.ts";

const KEY = "multirel.document";
const sample = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url), "utf8").trim();
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);

test("work survives a reload, and opens in a new tab", async ({ page, context }) => {
  await page.goto("/");
  await choose(page, "Examples", "Series");
  await ask(page, 0, 3);
  await enter(page, "Default p", "0.5");
  await expect(answer(page)).toContainText("0.12500");
  await page.reload();
  await expect(answer(page)).toContainText("0.12500");

  const other = await context.newPage();
  await other.goto("/");
  await expect(answer(other)).toContainText("0.12500");
  await choose(other, "Examples", "Ring");
  await expect.poll(() => stored(other)).toContain("Ring");
  await page.reload();
  await expect(answer(page)).toContainText("0.12500");
});

test("a share link holds the network, the selection and the view, and leaves saved work alone", async ({ page }) => {
  await page.goto("/");
  await ask(page, 0, 3);
  await choose(page, "Share", "Share a link…");
  const address = await field(page, "Link").inputValue();
  await button(page, "Close").click();
  await choose(page, "Examples", "Petersen graph");
  await expect.poll(() => stored(page)).toContain("Petersen");
  const own = await stored(page);

  await page.goto("about:blank");
  await page.goto(address);
  await expect(answer(page)).toContainText("0.97848");
  await link(page, 1, 2).click();
  await button(page, "Switch off").click();
  await expect.poll(() => page.url()).not.toBe(address);
  await page.reload();
  await expect(answer(page)).toContainText("0.96390");
  expect(await stored(page)).toBe(own);

  await button(page, "Back to my work").click();
  await expectSize(page, "10 nodes, 15 links");
  expect(page.url()).not.toContain("#");
  await page.goto(address);
  await button(page, "Keep this instead").click();
  await expect.poll(() => stored(page)).toContain("Bridge");
  await button(page, "Undo").click();
  await expectSize(page, "10 nodes, 15 links");
});

// A reaches C by one link of 0.8, node B at 0.99 and a link of 0.75.
test("a link of version 1 opens", async ({ page }) => {
  await page.goto(`/#doc=${sample("link-v1.txt")}`);
  await expect(node(page, "Tromsø")).toHaveAccessibleName(/source/);
  await expect(answer(page)).toContainText("0.59400");
});

test("stored work of version 1 opens", async ({ page }) => {
  await page.addInitScript(([key, json]) => localStorage.setItem(key, json), [KEY, sample("document-v1.json")]);
  await page.goto("/");
  await expect(answer(page)).toContainText("0.59400");
});

const TROUBLES = {
  "a damaged link": {
    path: `/#doc=${sample("link-v1.txt").slice(0, -9)}`,
    message: /link could not be opened.*cut short/,
  },
  "damaged storage": {
    setUp: (key) => localStorage.setItem(key, '{"version":1,'),
    message: /could not be opened.*A copy stays/,
  },
  "blocked storage": {
    setUp: () => {
      const get = () => {
        throw new DOMException("denied", "SecurityError");
      };
      Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
    },
    message: /blocks storage/,
  },
  "full storage": {
    setUp: () => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`${size}`, "x".repeat(size));
        } catch {}
      }
    },
    message: /storage is full/,
  },
};

for (const [name, { path = "/", setUp, message }] of Object.entries(TROUBLES)) {
  test(`${name} gets a message and a working page`, async ({ page }) => {
    if (setUp) await page.addInitScript(setUp, KEY);
    await page.goto(path);
    await ask(page, 0, 3);
    await expect(answer(page)).toContainText("0.97848");
    await expect(page.getByText(message)).toBeVisible();
  });
}
