/** One answer in words. An estimate is marked as one, and keeps only the digits that its interval supports. */
import {
  change,
  downtime,
  formatChange,
  formatEstimate,
  formatNines,
  formatReliability,
  formatUnreliability,
} from "../../shared/numbers.ts";
import type { Reliability } from "../../solver/types.ts";

export interface Figures {
  reliability: string;
  unreliability: string;
  nines: string;
  downtime: string;
  interval?: string;
}

function margin({ interval }: Reliability): number {
  return interval ? (interval[1] - interval[0]) / 2 : 0;
}

export function figures(answer: Reliability): Figures {
  const { reliability: r, unreliability: u, interval } = answer;
  if (answer.exact || !interval) {
    return {
      reliability: formatReliability(answer),
      unreliability: formatUnreliability(answer),
      nines: formatNines(answer),
      downtime: downtime(u),
    };
  }
  const error = margin(answer);
  return {
    reliability: `≈ ${formatEstimate(r, u, error)}`,
    unreliability: `≈ ${formatEstimate(u, r, error)}`,
    nines: `≈ ${formatNines(answer, 1)}`,
    downtime: downtime(u, 2).replace(/^\d/, "≈ $&"),
    interval: interval.map((end) => formatEstimate(end, 1 - end, error / 10)).join(" to "),
  };
}

export function changeFigure(now: Reliability, before: Reliability): string {
  const amount = change(now, before);
  if (now.exact && before.exact) return formatChange(amount);
  const error = Math.hypot(margin(now), margin(before));
  const size = Math.abs(amount);
  if (size <= error) return "within the estimate’s error";
  return `≈ ${amount > 0 ? "+" : "−"}${formatEstimate(size, 1 - size, error)}`;
}
