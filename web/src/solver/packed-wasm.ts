/** The wasm as a script, gzipped and in base 64: for the offline page, and wherever it cannot be fetched. */

export const packedWasmName = (version: string): string => `multirel-wasm-${version}`;

export function packedWasmScript(version: string, base64: string): string {
  return `globalThis["${packedWasmName(version)}"]="${base64}";\n`;
}

export async function unpackWasm(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  const text = atob(base64);
  const gzipped = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) gzipped[i] = text.charCodeAt(i);
  const bytes = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(bytes).arrayBuffer());
}
