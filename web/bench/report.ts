/** Prints the benchmark's results as Markdown, a row at a time. */

export function section(title: string, ...columns: string[]): void {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
}

export const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

/** Two digits are all that a timing has. */
export function figure(value: number): string {
  const rounded = Number(value.toPrecision(2));
  return rounded >= 1e7 ? rounded.toExponential().replace("+", "") : rounded.toLocaleString("en-US");
}

export const times = (ratio: number): string => `${figure(ratio)}×`;
