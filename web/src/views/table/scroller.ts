import type { ReactiveController, ReactiveControllerHost } from "lit";
import { Track } from "./track.ts";

/** After scrolling has rested this long, the scroll bar is put back where the rows are. */
const REST_MS = 150;

/** Scrolls content of any height, with the browser's own wheel, touch and scroll bar. */
export class Scroller implements ReactiveController {
  /** The pixels of content above the view. */
  offset = 0;
  width = 0;
  height = 0;

  private track = new Track(0);
  private scrollTop = 0;
  private misplaced = false;
  private restTimer?: ReturnType<typeof setTimeout>;
  private readonly resizes = new ResizeObserver(() => this.measure());

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly element: () => HTMLElement,
  ) {
    host.addController(this);
  }

  get scrollLength(): number {
    return this.track.scrollLength;
  }

  hostConnected(): void {
    this.measure();
    this.resizes.observe(this.host);
  }

  hostDisconnected(): void {
    this.resizes.disconnect();
    clearTimeout(this.restTimer);
  }

  hostUpdated(): void {
    if (this.misplaced) this.placeScrollBar();
  }

  /** Takes the content's height now, and how many times taller its rows have become. */
  fit(contentHeight: number, stretch: number): void {
    const track = new Track(contentHeight - this.height);
    if (track.length === this.track.length) return;
    this.track = track;
    this.offset = track.clamp(this.offset * stretch);
    this.misplaced = true;
  }

  scrollTo(offset: number): void {
    this.offset = this.track.clamp(offset);
    this.misplaced = true;
    this.host.requestUpdate();
  }

  /** Call this on each scroll event. */
  follow(): void {
    const { scrollTop } = this.element();
    if (scrollTop === this.scrollTop || this.misplaced) return;
    this.offset = this.track.follow(this.offset, this.scrollTop, scrollTop);
    this.scrollTop = scrollTop;
    clearTimeout(this.restTimer);
    if (this.track.scaled) this.restTimer = setTimeout(() => this.rest(), REST_MS);
    this.host.requestUpdate();
  }

  private measure(): void {
    const { clientWidth, clientHeight } = this.host;
    if (clientWidth === this.width && clientHeight === this.height) return;
    this.width = clientWidth;
    this.height = clientHeight;
    this.host.requestUpdate();
  }

  private rest(): void {
    // A scroll may have happened whose event is still to come.
    if (this.element().scrollTop === this.scrollTop) this.placeScrollBar();
  }

  private placeScrollBar(): void {
    const element = this.element();
    element.scrollTop = this.track.scrollTopAt(this.offset);
    this.scrollTop = element.scrollTop;
    this.misplaced = false;
  }
}
