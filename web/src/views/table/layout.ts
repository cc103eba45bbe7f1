import type { SortColumn } from "./arrange.ts";

/** The measures of the grid, in pixels. */
export interface Layout {
  /** Each row takes more than one line. */
  stacked: boolean;
  row: number;
  head: number;
  /** For grid-template-columns. */
  columns: string;
}

const DIGIT = 8.3;
const GAP = 10;
/** The padding, and room for a scroll bar. */
const EDGES = 36;
const LEAST_FOR_NODES = 100;
/** What each title needs, with its arrow. */
const TITLE_WIDTHS: Partial<Record<SortColumn, number>> = { label: 44, size: 36, nines: 46, degree: 84, change: 92 };

/** `characters` has each column's longest text. The nodes get what the numbers leave. */
export function layout(width: number, characters: ReadonlyMap<SortColumn, number>): Layout {
  const widthOf = (key: SortColumn): number =>
    Math.ceil(Math.max((characters.get(key) ?? 0) * DIGIT, TITLE_WIDTHS[key] ?? 0));
  const keys = [...characters.keys()];
  const needed = keys.reduce((sum, key) => sum + GAP + (key === "nodes" ? LEAST_FOR_NODES : widthOf(key)), EDGES);
  if (needed <= width) {
    const columns = keys.map((key) => (key === "nodes" ? "minmax(0, 1fr)" : `${widthOf(key)}px`)).join(" ");
    return { stacked: false, row: 30, head: 30, columns };
  }
  const lines = characters.has("change") ? 3 : 2;
  const columns = `${widthOf("label")}px minmax(0, 1fr) ${widthOf("unreliability")}px 40px 76px`;
  return { stacked: true, row: 19 * lines + 6, head: 24 * lines + 6, columns };
}
