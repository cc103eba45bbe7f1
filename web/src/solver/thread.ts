import source from "worker:./worker.ts";
import { inNode, nodeModule } from "./node.ts";
import type { FromWorker, ToWorker } from "./protocol.ts";
import { spawn } from "./spawn.ts";

/** A worker, the same in browsers and in Node. */
export interface Thread {
  post(message: ToWorker, transfer?: ArrayBuffer[]): void;
  /** Whether a Node process must wait for it. */
  keepAlive(wanted: boolean): void;
  end(): Promise<unknown>;
}

export interface Listener {
  message(message: FromWorker): void;
  died(reason: string): void;
}

export type StartThread = (listener: Listener) => Thread;

const startInBrowser: StartThread = ({ message, died }) => {
  const worker = spawn(source);
  worker.onmessage = (event) => message(event.data);
  worker.onmessageerror = () => died("its reply could not be read");
  worker.onerror = (event) => {
    event.preventDefault();
    died(event.message || "the page's Content-Security-Policy may lack worker-src blob:");
  };
  return {
    post: (data, transfer = []) => worker.postMessage(data, transfer),
    keepAlive() {},
    end: async () => worker.terminate(),
  };
};

export async function threadStarter(): Promise<StartThread> {
  if (!inNode) return startInBrowser;
  const { Worker } = await nodeModule<typeof import("node:worker_threads")>("worker_threads");
  return ({ message, died }) => {
    // The parent's flags, such as --input-type, are not meant for our script.
    const worker = new Worker(source, { eval: true, execArgv: [] });
    worker.on("message", message);
    worker.on("error", (error) => died(error.message));
    worker.on("exit", () => died("it ended"));
    return {
      post: (data, transfer) => worker.postMessage(data, transfer),
      keepAlive: (wanted) => (wanted ? worker.ref() : worker.unref()),
      end: () => worker.terminate(),
    };
  };
}
