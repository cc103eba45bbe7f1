import { css, html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { property, query } from "lit/decorators.js";
import uPlot from "uplot";
import { define } from "./define.ts";
import { type Axis, axisOptions, position, scaleOptions } from "./plot-axis.ts";

export interface Series {
  name: string;
  /** In any order. A point that a log axis cannot place is left out. */
  points: readonly (readonly [x: number, y: number])[];
  /** Any CSS colour, a custom property included. The default is the accent. */
  color?: string;
  /** The default is a line. */
  draw?: "line" | "dashes" | "dots" | "line-and-dots";
}

export interface PlotSpec {
  /** What the plot shows, for those who cannot see it. Give the numbers in a table too. */
  description: string;
  x: Axis;
  y: Axis;
  series: readonly Series[];
}

/** One row of x, and one of y for each series: uPlot's layout. Series share a column where they share an x. */
function align({ x, y, series }: PlotSpec): uPlot.AlignedData {
  const tables = series.map(({ points }) =>
    points.map(([a, b]) => [position(x, a), position(y, b)] as const).filter((point) => point.every(Number.isFinite)),
  );
  const cells = tables.flatMap((points, row) => points.map(([a, b]) => ({ a, b, row }))).sort((p, q) => p.a - q.a);
  const xs: number[] = [];
  const ys = series.map((): (number | null)[] => []);
  for (const { a, b, row } of cells) {
    const own = ys[row] ?? [];
    if (xs.at(-1) !== a || own.at(-1) !== null) {
      xs.push(a);
      for (const values of ys) values.push(null);
    }
    own[xs.length - 1] = b;
  }
  return [xs, ...ys];
}

/** `<multirel-plot .spec=${…}>` fills the size that CSS gives it, and follows the theme. */
export class Plot extends LitElement {
  static override styles = css`
    :host { display: flex; flex-direction: column; height: 260px; min-width: 0; }
    .area { position: relative; flex: 1; min-height: 0; overflow: hidden; }
    .uplot, canvas { position: absolute; top: 0; left: 0; }
    .u-wrap { position: relative; }
    .u-over, .u-under, .u-axis { position: absolute; }
    canvas { width: 100%; height: 100%; }
    .legend { display: flex; flex-wrap: wrap; justify-content: end; gap: 0 16px; font-size: 12px; color: var(--ink-soft); }
    .key { display: inline-block; width: 18px; margin-right: 6px; border-top: 2px solid; vertical-align: middle; }
    .key.dashes { border-top-style: dashed; }
    .key.dots { width: 8px; border: 4px solid; border-radius: 50%; box-sizing: border-box; }
    /* A canvas cannot use custom properties. This transition says when the theme has changed. */
    .area { color: var(--ink); transition: color 1ms; }
  `;

  @property({ attribute: false }) spec?: PlotSpec;
  @query(".area") private area!: HTMLElement;
  @query(".probe") private probe!: HTMLElement;
  private chart?: uPlot;
  private readonly resizes = new ResizeObserver(() => this.refit());

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
    this.chart?.destroy();
    this.chart = undefined;
  }

  override render(): TemplateResult {
    const series = this.spec?.series ?? [];
    const key = ({ name, color, draw }: Series): TemplateResult =>
      html`<span><span class="key ${draw}" .style=${`color: ${color ?? "var(--accent)"}`}></span>${name}</span>`;
    return html`
      <div class="legend">${series.length > 1 ? series.map(key) : ""}</div>
      <div class="area" role="img" aria-label=${this.spec?.description ?? ""} @transitionend=${this.draw}></div>
      <span class="probe"></span>`;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("spec")) this.draw();
  }

  private refit(): void {
    if (this.chart?.width !== this.area?.clientWidth || this.chart?.height !== this.area?.clientHeight) this.draw();
  }

  private resolve(color: string): string {
    this.probe.style.color = color;
    return getComputedStyle(this.probe).color;
  }

  private draw(): void {
    this.chart?.destroy();
    this.chart = undefined;
    const { spec, area } = this;
    if (!spec || !area?.clientWidth) return;
    const look = {
      ink: this.resolve("var(--ink-soft)"),
      grid: this.resolve("var(--line)"),
      font: `12px ${getComputedStyle(this).fontFamily}`,
    };
    const options: uPlot.Options = {
      width: area.clientWidth,
      height: area.clientHeight,
      padding: [10, 32, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      select: { show: false, left: 0, top: 0, width: 0, height: 0 },
      scales: { x: scaleOptions(spec.x, "x"), y: scaleOptions(spec.y, "y") },
      axes: [axisOptions(spec.x, "x", look), axisOptions(spec.y, "y", look)],
      series: [{}, ...spec.series.map((series) => this.seriesOptions(series))],
    };
    this.chart = new uPlot(options, align(spec), area);
  }

  private seriesOptions({ color = "var(--accent)", draw = "line" }: Series): uPlot.Series {
    const stroke = this.resolve(color);
    return {
      stroke,
      width: draw === "dots" ? 0 : 2,
      dash: draw === "dashes" ? [6 * devicePixelRatio, 5 * devicePixelRatio] : undefined,
      spanGaps: true,
      points: { show: draw.endsWith("dots"), size: draw === "dots" ? 8 : 6, width: 0, fill: stroke },
    };
  }
}

define("multirel-plot", Plot);
