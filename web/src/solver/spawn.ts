const addresses = new Map<string, string>();

/** Starts a `worker:` import. A Blob works where a URL does not: on file://, across origins and in a sandbox. */
export function spawn(source: string): Worker {
  const address = addresses.get(source) ?? URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  addresses.set(source, address);
  return new Worker(address);
}
