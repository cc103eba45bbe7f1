/** `worker:./x.ts` is that file, bundled as one classic script. Start it with `spawn`. */
declare module "worker:*" {
  const source: string;
  export default source;
}

/** Go's own wasm_exec.js, from the toolchain that built the wasm. It defines the global `Go`. */
declare module "go:runtime";

/** A style sheet, as text. */
declare module "*.css" {
  const text: string;
  export default text;
}

/** The hash of this build's wasm: short, for addresses, and whole, as subresource integrity spells it. */
declare const WASM_VERSION: string;
declare const WASM_INTEGRITY: string;
