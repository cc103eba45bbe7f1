import { readFile } from "node:fs/promises";
import { transform } from "esbuild";

const tsconfigRaw = await readFile(new URL("../tsconfig.json", import.meta.url), "utf8");

export async function load(url, context, next) {
  if (!url.endsWith(".ts")) return next(url, context);
  const source = await readFile(new URL(url), "utf8");
  const { code } = await transform(source, { loader: "ts", target: "node20", sourcefile: url, tsconfigRaw });
  return { format: "module", source: code, shortCircuit: true };
}
