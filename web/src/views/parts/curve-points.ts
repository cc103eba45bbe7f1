/** The values of p at which the curve is computed. Each has a short spelling, so that its q is exact. */
import type { Values } from "../../solver/types.ts";

const MOST_NINES = 9;

const complement = (x: number): number => Number((1 - x).toFixed(MOST_NINES + 3));

/** Even steps up to 0.9, and then even steps in the logarithm of q. */
export const PS: readonly number[] = [
  ...Array.from({ length: 37 }, (_, i) => i / 40),
  ...[0.08, 0.065, 0.05, 0.035, 0.02, 0.01, 0.005, 0.002].map(complement),
  ...Array.from({ length: MOST_NINES - 2 }, (_, i) => complement(10 ** -(i + 3))),
  1,
];

export const QS: readonly number[] = PS.map(complement);

/** The ps between the point at `position` and the one before whose q has two digits, from the lowest. */
function psBefore(position: number): number[] {
  const least = QS[position] ?? 0;
  const most = QS[position - 1] ?? 0;
  if (least === 0) return [];
  const unit = 10 ** (Math.floor(Math.log10(least) + 1e-9) - 1);
  const qs = Array.from({ length: 90 }, (_, i) => Number(((99 - i) * unit).toPrecision(2)));
  return qs.filter((q) => q > least && q < most).map(complement);
}

/** The least p, to two digits of its q, that gives so many nines. `curve` has the values at `PS`; `ask` gets more. */
export async function leastP(
  curve: Values,
  nines: number,
  ask: (ps: number[]) => Promise<Values>,
): Promise<number | undefined> {
  const firstEnough = ({ unreliability }: Values): number =>
    unreliability.findIndex((u) => u <= 10 ** -nines * (1 + 1e-12));
  const position = firstEnough(curve);
  const finer = psBefore(position);
  return (finer.length > 0 ? finer[firstEnough(await ask(finer))] : undefined) ?? PS[position];
}
