import type { Failure } from "./protocol.ts";

export function toError({ message, ...fields }: Failure): Error {
  return Object.assign(new Error(message), fields);
}

export function badInput(message: string): Error {
  return toError({ code: "bad-input", message });
}

export function abortError(): Error {
  return new DOMException("the call was aborted", "AbortError");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export const OUT_OF_MEMORY: Failure = {
  code: "too-large",
  message: "the solver ran out of memory: ask a narrower question, or use a smaller network",
};
