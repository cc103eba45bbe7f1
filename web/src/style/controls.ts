import { css } from "lit";

/** The look of plain controls, for every component's shadow root. */
export const controls = css`
  *, *::before, *::after { box-sizing: border-box; }
  [hidden] { display: none !important; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
  button, select, input, textarea { font: inherit; color: inherit; }
  button, select, textarea, input:not([type="range"], [type="checkbox"], [type="radio"]) {
    min-height: 32px;
    padding: 4px 10px;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--paper);
  }
  input { accent-color: var(--accent); }
  button { display: inline-flex; align-items: center; justify-content: center; gap: 6px; cursor: pointer; }
  button:hover:enabled { border-color: var(--line-strong); }
  button:disabled { opacity: 0.45; cursor: default; }
  button.quiet { border-color: transparent; background: none; }
  button.quiet:hover:enabled { border-color: transparent; background: color-mix(in srgb, var(--ink) 8%, transparent); }
  button.square { flex: none; width: 32px; padding: 0; }
  button.primary { border-color: var(--accent); background: var(--accent); color: var(--on-accent); }
  button[aria-pressed="true"] { border-color: var(--accent); background: var(--accent-wash); color: var(--accent); }
  [aria-invalid="true"] { border-color: var(--danger) !important; }
  .icon { flex: none; width: 18px; height: 18px; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
  a { color: var(--accent); }
  .row { display: flex; flex-wrap: wrap; align-items: center; gap: var(--space); }
  .soft { color: var(--ink-soft); }
  .number { font-variant-numeric: tabular-nums; }
  .notice { margin: 0; padding: 10px 12px; border-radius: var(--radius); background: var(--accent-wash); overflow-wrap: anywhere; }
  .notice.warning { background: var(--second-wash); }
  .notice.error { background: var(--danger-wash); }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
  @media (prefers-reduced-motion: reduce) {
    *, *::before, *::after { animation: none !important; transition: none !important; }
  }
`;
