/** Well under what any browser lets an element's height be, at any zoom. */
const TALLEST = 4_000_000;
/** At each end, this much of the scroll bar is at true scale, so that the ends are reached exactly. */
const END = 40_000;
/** A scroll this short comes from a wheel, a key or a finger. One pixel of the scroll bar's thumb is more. */
const LONGEST_STEP = 2_000;

/** Relates `offset`, the pixels of rows above the view, to the `scrollTop` of an element that cannot be so tall. */
export class Track {
  /** The greatest offset. */
  readonly length: number;
  /** The greatest scrollTop. */
  readonly scrollLength: number;

  constructor(length: number) {
    this.length = Math.max(length, 0);
    this.scrollLength = Math.min(this.length, TALLEST);
  }

  get scaled(): boolean {
    return this.length > this.scrollLength;
  }

  clamp(offset: number): number {
    return Math.min(Math.max(offset, 0), this.length);
  }

  scrollTopAt(offset: number): number {
    return rescale(offset, this.length, this.scrollLength);
  }

  /** Short steps move the rows by as much; the thumb moves them in proportion. */
  follow(offset: number, from: number, to: number): number {
    const stepped = this.scaled && Math.abs(to - from) <= LONGEST_STEP;
    return this.clamp(stepped ? offset + to - from : rescale(to, this.scrollLength, this.length));
  }
}

function rescale(place: number, from: number, to: number): number {
  if (from === to || place <= END) return place;
  if (place >= from - END) return to - (from - place);
  return END + ((place - END) * (to - 2 * END)) / (from - 2 * END);
}
