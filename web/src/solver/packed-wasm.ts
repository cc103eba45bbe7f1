/** The wasm as a script, gzipped and in base 64: for the offline page, and wherever it cannot be fetched. */
import { strFromU8, strToU8 } from "fflate";

export const packedWasmName = (version: string): string => `multirel-wasm-${version}`;

export function packedWasmScript(version: string, base64: string): string {
  return `globalThis["${packedWasmName(version)}"]="${base64}";\n`;
}

async function through(
  stream: GenericTransformStream,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer());
}

export async function packWasm(wasm: Uint8Array<ArrayBuffer>): Promise<string> {
  return btoa(strFromU8(await through(new CompressionStream("gzip"), wasm), true));
}

export function unpackWasm(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  return through(new DecompressionStream("gzip"), strToU8(atob(base64), true));
}
