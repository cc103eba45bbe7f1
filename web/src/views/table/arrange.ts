/**
 * Filters and sorts the table's labels. The sort is a stable radix sort on 16-bit digits, lowest first, which it reads
 * from the table itself: it needs 10 bytes a row, and equal rows stay in the order of their labels.
 */
import { change } from "../../shared/numbers.ts";
import { valueAt } from "../parts/values.ts";
import { joiner, type Sheet, sizeOf } from "./sheet.ts";

export type SortColumn = "label" | "nodes" | "size" | "reliability" | "unreliability" | "nines" | "degree" | "change";

export interface Arrangement {
  sort: SortColumn;
  descending: boolean;
  /** Only sets of this size; 0 for any. */
  size: number;
  /** Only sets that hold this label's nodes. */
  holding: number;
}

/** Work that can be left off: it yields how much is done, from 0 to 1. */
export type Steps<Result> = Generator<number, Result>;

interface Key {
  digits: number;
  digit(label: number, place: number): number;
}

const TOP_DIGIT = 0xffff;
const SLICE = 1 << 18;

function wholeKey(digits: number, of: (label: number) => number): Key {
  return { digits, digit: (label, place) => (of(label) >>> (16 * place)) & TOP_DIGIT };
}

function digitsOf(doubles: Float64Array): Uint16Array {
  return new Uint16Array(doubles.buffer, doubles.byteOffset, 4 * doubles.length);
}

/** The bits of a positive double sort as it does. Above a half R has rounded, so U's bits are used, upside down. */
function reliabilityKey({ values: { reliability, unreliability } }: Sheet): Key {
  const r = digitsOf(reliability);
  const u = digitsOf(unreliability);
  const HALF = 0x3fe0;
  const SIGN = 0x8000;
  return {
    digits: 4,
    digit(label, place) {
      const bits = place === 3 ? TOP_DIGIT - SIGN : TOP_DIGIT;
      const fromU = ((u[4 * label + 3] ?? 0) & ~SIGN) < HALF;
      return fromU ? TOP_DIGIT - ((u[4 * label + place] ?? 0) & bits) : (r[4 * label + place] ?? 0) & bits;
    },
  };
}

/** Sets that the baseline lacks come last, in either direction. */
function changeKey(sheet: Sheet, descending: boolean): Key {
  const double = new Float64Array(1);
  const digits = digitsOf(double);
  return {
    digits: 4,
    digit(label, place) {
      const before = sheet.before(label);
      const amount = before ? change(valueAt(sheet.values, label), before) : descending ? -Infinity : Infinity;
      double[0] = amount;
      return (digits[place] ?? 0) ^ (amount < 0 ? TOP_DIGIT : place === 3 ? 0x8000 : 0);
    },
  };
}

/** The set's place in dictionary order: {0, 1}, {0, 1, 2}, {0, 2}, {1, 2}. */
function dictionaryKey(n: number): Key {
  const mirror = joiner(
    Array.from({ length: n }, (_, i) => 1 << (n - 1 - i)),
    0,
    (a, b) => a | b,
  );
  return wholeKey(2, (label) => {
    const mirrored = mirror(label);
    return sizeOf(label) + (1 << n) - mirrored - (mirrored & -mirrored);
  });
}

function keyFor(sheet: Sheet, { sort, descending }: Arrangement): Key {
  if (sort === "nodes") return dictionaryKey(sheet.n);
  if (sort === "size") return wholeKey(1, sizeOf);
  // Unequal fractions with denominators up to 32 differ by more than 1/1024.
  if (sort === "degree") return wholeKey(2, (label) => Math.floor(1024 * sheet.degree(label)));
  return sort === "change" ? changeKey(sheet, descending) : reliabilityKey(sheet);
}

function choose(n: number, k: number): number {
  let ways = k < 0 ? 0 : 1;
  for (let i = 0; i < k; i++) ways = (ways * (n - i)) / (i + 1);
  return ways;
}

function filter(n: number, { size, holding }: Arrangement, workspace: Workspace): Uint32Array {
  const [least, most] = size ? [size, size] : [2, n];
  const held = sizeOf(holding);
  let count = 0;
  for (let k = least; k <= most; k++) count += choose(n - held, k - held);
  const labels = workspace.labels(0, count);
  for (let row = 0, label = holding; row < count; label = (label + 1) | holding) {
    const k = sizeOf(label);
    if (k >= least && k <= most) labels[row++] = label;
  }
  return labels;
}

function readDigits(
  labels: Uint32Array,
  key: Key,
  place: number,
  flip: number,
  digits: Uint16Array,
  counts: Uint32Array,
): void {
  for (let i = 0; i < labels.length; i++) {
    const digit = key.digit(labels[i] ?? 0, place) ^ flip;
    digits[i] = digit;
    counts[digit] = (counts[digit] ?? 0) + 1;
  }
}

function scatter(labels: Uint32Array, digits: Uint16Array, next: Uint32Array, sorted: Uint32Array): void {
  for (let i = 0; i < labels.length; i++) {
    const digit = digits[i] ?? 0;
    const row = next[digit] ?? 0;
    sorted[row] = labels[i] ?? 0;
    next[digit] = row + 1;
  }
}

function countsToStarts(counts: Uint32Array): void {
  for (let digit = 0, start = 0; digit < counts.length; digit++) {
    const count = counts[digit] ?? 0;
    counts[digit] = start;
    start += count;
  }
}

/** The memory that arranging needs, kept from one sort to the next so that none waits on the garbage collector. */
export class Workspace {
  private readonly buffers: ArrayBuffer[] = [];

  labels(which: 0 | 1, count: number): Uint32Array {
    return new Uint32Array(this.buffer(which, 4 * count), 0, count);
  }

  digits(count: number): Uint16Array {
    return new Uint16Array(this.buffer(2, 2 * count), 0, count);
  }

  private buffer(slot: number, bytes: number): ArrayBuffer {
    const kept = this.buffers[slot];
    this.buffers[slot] = kept && kept.byteLength >= bytes ? kept : new ArrayBuffer(bytes);
    return this.buffers[slot];
  }
}

/** The labels of the rows, from the top. They are valid until the workspace is used again. */
export function* arrange(sheet: Sheet, arrangement: Arrangement, workspace: Workspace): Steps<Uint32Array> {
  const { sort, descending } = arrangement;
  let labels = filter(sheet.n, arrangement, workspace);
  if (sort === "label") return descending ? labels.reverse() : labels;

  const count = labels.length;
  const key = keyFor(sheet, arrangement);
  const flip = descending === (sort === "unreliability") ? 0 : TOP_DIGIT;
  const digits = workspace.digits(count);
  let spare = workspace.labels(1, count);
  for (let place = 0; place < key.digits; place++) {
    const counts = new Uint32Array(TOP_DIGIT + 1);
    for (let from = 0; from < count; from += SLICE) {
      readDigits(labels.subarray(from, from + SLICE), key, place, flip, digits.subarray(from), counts);
      yield (place + (0.7 * from) / count) / key.digits;
    }
    countsToStarts(counts);
    for (let from = 0; from < count; from += SLICE) {
      scatter(labels.subarray(from, from + SLICE), digits.subarray(from), counts, spare);
      yield (place + 0.7 + (0.3 * from) / count) / key.digits;
    }
    [labels, spare] = [spare, labels];
  }
  return labels;
}
