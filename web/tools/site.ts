/** The hosted page names each file by its content, so that no cache can mix two builds. */
import { join } from "node:path";
import { bundle } from "./bundle.ts";
import { SOURCE } from "./paths.ts";
import { hashOf } from "./wasm.ts";

const SCRIPT = "multirel-page.js";

function asset(name: string, content: Buffer | string): { url: string; integrity: string } {
  const { version, integrity } = hashOf(content);
  return { url: `${name}?v=${version}`, integrity };
}

export function versionedPage(html: string, script: string): string {
  return html.replace(SCRIPT, asset(SCRIPT, script).url);
}

export function serviceWorker(html: string, script: string, wasm: Buffer): Promise<string> {
  const build = {
    version: hashOf(versionedPage(html, script)).version,
    assets: [asset(SCRIPT, script), asset("multirel.wasm", wasm)],
  };
  return bundle(join(SOURCE, "offline/service-worker.ts"), { define: { BUILD: JSON.stringify(build) } });
}
