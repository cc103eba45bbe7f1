export const inNode: boolean = typeof Worker === "undefined" && Boolean(globalThis.process?.versions?.node);

/** One of Node's own modules. The name is hidden from bundlers, which would look for it when building for a browser. */
export function nodeModule<Module>(name: string): Promise<Module> {
  const specifier = `node:${name}`;
  return import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
}
