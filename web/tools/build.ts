// Writes web/dist.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packedWasmScript } from "../src/solver/packed-wasm.ts";
import { bundle } from "./bundle.ts";
import { DIST, SOURCE } from "./paths.ts";
import { buildWasm, gzipWasm, hashOf } from "./wasm.ts";

const source = (name: string): string => readFileSync(join(SOURCE, name), "utf8");

const wasm = buildWasm();
const { version, integrity } = hashOf(wasm);
const define = { WASM_VERSION: JSON.stringify(version), WASM_INTEGRITY: JSON.stringify(integrity) };

const files: Record<string, string | Buffer> = {
  "multirel.wasm": wasm,
  "multirel-wasm.js": packedWasmScript(version, gzipWasm(wasm).toString("base64")),
  "multirel.js": await bundle(join(SOURCE, "multirel.ts"), { define, format: "esm", minify: false }),
};
if (existsSync(join(SOURCE, "app/workbench.ts"))) {
  files["multirel-page.js"] = await bundle(join(SOURCE, "page.ts"), { define });
  files["index.html"] = source("index.html");
}

mkdirSync(DIST, { recursive: true });
for (const [name, content] of Object.entries(files)) writeFileSync(join(DIST, name), content);
