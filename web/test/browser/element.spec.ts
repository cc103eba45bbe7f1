import { expect } from "@playwright/test";
import { BRIDGE_TEXT, built, coursePage, showsValue, test } from "../support/site.ts";
import { button, field, link, node } from "./workbench.ts";

const SCRIPT = '<script src="/multirel-element.js"></script>';
const element = (attributes = "", text = BRIDGE_TEXT) =>
  `<network-reliability ${attributes}>${text}</network-reliability>`;

/** Opens a course page, which notes the element's events in `heard`. */
async function open(page, serve, body, files = {}) {
  const listen = `<script>
    heard = { change: [], result: [] };
    for (const type in heard) addEventListener(type, (event) => heard[type].push(event.detail));
  </script>`;
  const site = await serve({ ...built(), ...files, "/course.html": coursePage(listen + body) });
  await page.goto(`${site.url}/course.html`);
  return site;
}

const lastResult = (page) => page.evaluate(() => heard.result.at(-1));
const expectR = (page, value) => expect.poll(async () => (await lastResult(page))?.reliability).toBeCloseTo(value, 12);
const set = (page, properties) =>
  page.locator("network-reliability").evaluate((target, values) => void Object.assign(target, values), properties);

test("its text and attributes choose the network, the views and the selection", async ({ page, serve }) => {
  await open(page, serve, SCRIPT + element('p="0.5" views="connection, table" terminals="a d"'));
  await expectR(page, 0.5);
  await expect(page.getByRole("tab")).toHaveText(["Table", "Connection"]);
  expect(await page.evaluate(() => heard)).toMatchObject({
    change: [],
    result: [{ view: "connection", terminals: ["a", "d"], exact: true }],
  });
});

test("attributes can be changed later, and fire no change", async ({ page, serve }) => {
  await open(page, serve, SCRIPT + element(), { "/pair.csv": "from,to,p\nOslo,Bergen,0.25" });
  await expectR(page, 0.97686);
  await set(page, { view: "connection", terminals: "a", sources: "b c" });
  await expectR(page, 0.99);
  await page.locator("network-reliability").evaluate((target) => target.setAttribute("p", "0.5"));
  await expectR(page, 0.75);
  await set(page, { src: "pair.csv", terminals: null, sources: null });
  await expectR(page, 0.25);
  expect(await page.evaluate(() => heard.change)).toEqual([]);
});

test("it reads indented XML from a script inside it, and selects by label", async ({ page, serve }) => {
  const xml = `<script type="text/plain">
    <?xml version="1.0"?>
    <graphml><key id="n" for="node" attr.name="label"/><graph edgedefault="undirected">
      <node id="1"><data key="n">Paris, TX</data></node><node id="2"/><node id="3"/>
      <edge source="1" target="2"/><edge source="2" target="3"/>
    </graph></graphml></script>`;
  await open(page, serve, SCRIPT + element(`view="connection" terminals='["Paris, TX", 2]'`, xml));
  await expectR(page, 0.9);
});

test("the network property takes a network even before the script has loaded, and gives a copy", async ({
  page,
  serve,
}) => {
  const network = { nodes: [{ id: "x" }, { id: "y" }], links: [{ source: "x", target: "y" }] };
  const early = `<script>document.querySelector("network-reliability").network = ${JSON.stringify(network)}</script>`;
  await open(page, serve, element('p="0.75"') + early + SCRIPT);
  await expectR(page, 0.75);
  const outcome = await page.locator("network-reliability").evaluate((target) => {
    target.network.links[0].p = 0;
    try {
      target.network = { nodes: [{ id: "x", p: 2 }], links: [] };
    } catch ({ code, message }) {
      return { code, message, links: target.network.links };
    }
  });
  expect(outcome).toEqual({
    code: "bad-input",
    message: expect.stringContaining('p of node "x" is 2'),
    links: [{ source: "x", target: "y", p: 0.75 }],
  });
  await set(page, { network: { ...network, links: [{ source: "x", target: "y", q: 0.5 }] } });
  await expectR(page, 0.5);
});

test("a user's edit fires change, and Reset undoes it", async ({ page, serve }) => {
  await open(page, serve, SCRIPT + element());
  await expectR(page, 0.97686);
  await link(page, "b", "c").press("Delete");
  await expectR(page, 0.9477);
  expect(await page.evaluate(() => heard.change.at(-1).network.links.length)).toBe(4);
  await button(page, "Reset").click();
  await expectR(page, 0.97686);
});

test("readonly leaves the network alone, but not the selection", async ({ page, serve }) => {
  await open(page, serve, SCRIPT + element("readonly"));
  await link(page, "b", "c").press("Delete");
  await node(page, "a").click();
  const changes = await page.evaluate(() => heard.change);
  expect(changes.map(({ network, terminals }) => [network.links.length, terminals])).toEqual([[5, ["a"]]]);
});

for (const [what, html, message] of [
  ["bad text", element("", "\n  a b 0.9\n  b c 1.5"), /line 2.*1\.5/i],
  ["a missing file", element('src="gone.csv"'), /gone\.csv could not be opened.*404/],
]) {
  test(`${what} is explained, and no other network stands in`, async ({ page, serve }) => {
    await open(page, serve, SCRIPT + html);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.getByText("0 nodes")).toBeVisible();
    expect(await lastResult(page)).toBeUndefined();
  });
}

test("wrong attributes are each explained and ignored", async ({ page, serve }) => {
  await open(page, serve, SCRIPT + element('p="90" view="map" views="chart" terminals="a Oslo"'));
  for (const text of ['"90"', '"map"', '"chart"', '"Oslo"']) await expect(page.getByRole("alert")).toContainText(text);
  await expectR(page, 0.97686);
});

test("a link to a step of the lesson leads to our page, not to the host's", async ({ page, serve }) => {
  const site = await open(page, serve, SCRIPT + element('view="learn"'));
  await button(page, "Copy link to this step").click();
  await expect(field(page, "Link")).toHaveValue(new RegExp(`^${site.url}/index.html#doc=`));
});

test("it works after being taken off the page and put back", async ({ page, serve }) => {
  await open(page, serve, SCRIPT + element('view="connection"'));
  await expectR(page, 0.97686);
  const target = await page.locator("network-reliability").elementHandle();
  await target.evaluate((own) => own.remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await target.evaluate((own) => document.body.append(Object.assign(own, { terminals: "a d" })));
  await expectR(page, 0.97848);
});

test("five on a page start as they scroll into view, with one download of the wasm", async ({ page, serve }) => {
  const ps = [0.125, 0.25, 0.375, 0.625, 0.875];
  const five = ps.map((p) => `<div style="height: 2000px"></div>${element('view="connection"', `a b ${p}`)}`);
  const site = await open(page, serve, SCRIPT + five.join("") + SCRIPT);
  await expect(page.getByText("Loading the network")).toHaveCount(5);
  expect(site.wasmDownloads()).toEqual([]);
  for (const [i, p] of ps.entries()) {
    await page.locator("network-reliability").nth(i).scrollIntoViewIfNeeded();
    await expectR(page, p);
    await expect(page.getByText("Loading the network")).toHaveCount(4 - i);
  }
  expect(site.wasmDownloads()).toEqual(["/multirel.wasm"]);
});

test("it leaves the wheel, the keys, the address and the storage to its page", async ({ page, serve }) => {
  await open(page, serve, `${SCRIPT}${element()}<div style="height: 4000px"></div>`);
  await link(page, "b", "c").press("Delete");
  await expectR(page, 0.9477);
  await node(page, "a").hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(100);
  await page.mouse.click(600, 710);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Space");
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(300);
  const traces = await page.evaluate(async () => ({
    links: document.querySelector("network-reliability").network.links.length,
    kept: [location.hash, localStorage.length, sessionStorage.length, await navigator.serviceWorker.getRegistrations()],
  }));
  expect(traces).toEqual({ links: 4, kept: ["", 0, 0, []] });
});

test("styles leak in neither direction", async ({ page, serve }) => {
  await open(page, serve, `<h2>Week 1</h2><button>Host</button>${element('style="width: 900px"')}`);
  const styles = (root) =>
    page.evaluate((inside) => {
      const all = (node) =>
        [...node.querySelectorAll("*")].flatMap((e) => [e, ...(e.shadowRoot ? all(e.shadowRoot) : [])]);
      const parts = inside
        ? all(document.querySelector(inside).shadowRoot)
        : [...document.querySelectorAll("h2, button")];
      const names =
        "color font letter-spacing text-align text-transform white-space background-color border display stroke";
      return parts.map((part) =>
        names
          .split(" ")
          .map((name) => getComputedStyle(part).getPropertyValue(name))
          .join(),
      );
    }, root);
  const host = await styles();
  await page.addScriptTag({ url: "/multirel-element.js" });
  await showsValue(page);
  expect(await styles()).toEqual(host);
  expect(await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length)).toBe(0);

  const own = await styles("network-reliability");
  await page.addStyleTag({
    content: `* { color: red; font: italic 40px/3 serif; letter-spacing: 5px; text-align: right; text-transform: uppercase;
      white-space: pre; stroke: red; --ink: red; --paper: red; --words: none; --mark: red; } button { border: 9px solid; }`,
  });
  expect(await styles("network-reliability")).toEqual(own);
});

test("it takes the height that it needs, or the one that it is given", async ({ page, serve }) => {
  const sizes = ["width: 1000px", "width: 1000px; height: 700px", "width: 400px; height: 500px", "width: 400px"];
  await page.setViewportSize({ width: 1200, height: 3000 });
  await open(page, serve, SCRIPT + sizes.map((size) => element(`style="${size}"`)).join(""));
  await expect.poll(() => page.evaluate(() => heard.result.length)).toBe(4);
  const boxes = await page
    .locator(".frame")
    .evaluateAll((all) => all.map((e) => [e.offsetHeight, e.scrollHeight > e.offsetHeight]));
  expect(boxes).toEqual([
    [640, false],
    [700, false],
    [500, true],
    [expect.any(Number), false],
  ]);
  expect(boxes[3][0]).toBeGreaterThan(640);
});
