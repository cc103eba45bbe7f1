import type { Piece } from "./protocol.ts";

/** The fields of a result that arrive before it. */
export type Assembled = Record<string, Float64Array>;

let drain: MessagePort | undefined;

/** A buffer sent into a closed port is freed at once, so the next piece reuses its memory. */
function free(buffer: ArrayBuffer): void {
  if (!drain) {
    drain = new MessageChannel().port1;
    drain.close();
  }
  drain.postMessage(null, [buffer]);
}

/** Throws a RangeError if there is no memory for the whole array. */
export function assemble(fields: Assembled, { field, length, at, values }: Piece): void {
  if (values.length === length) {
    fields[field] = values;
    return;
  }
  fields[field] ??= new Float64Array(length);
  fields[field].set(values, at);
  free(values.buffer);
}
