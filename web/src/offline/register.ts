import { pageWasm } from "../solver/page-wasm.ts";

/** Lets the hosted page open with no connection. Where a browser or a policy forbids that, it works online alone. */
export function keepForOffline(): void {
  // After the wasm, so that it is downloaded once and the first answer does not wait.
  pageWasm()
    .then(() => navigator.serviceWorker.register("multirel-sw.js"))
    .catch(() => {});
}
