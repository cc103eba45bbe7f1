import { css } from "lit";

export const gridStyle = css`
  :host { display: block; position: relative; flex: 1 1 480px; min-height: min(240px, var(--height)); max-height: var(--height);
    border: 1px solid var(--line); border-radius: var(--radius); font-size: 13px; font-variant-numeric: tabular-nums; }
  .scroller { position: absolute; inset: 0; overflow: hidden auto; overflow-anchor: none; border-radius: inherit; }
  .scroller:focus-visible { outline-offset: 0; }
  .window { position: sticky; top: 0; height: 100%; overflow: clip; }
  .head { position: relative; z-index: 1; --row: var(--head); background: var(--wash); }
  [role="row"] { display: grid; grid-template-columns: var(--columns); align-items: center; column-gap: 10px; height: var(--row);
    padding: 0 10px; border-bottom: 1px solid var(--line); }
  [role="row"] > * { min-width: 0; text-align: end; white-space: nowrap; }
  [role="row"] > .nodes { padding-left: 4px; overflow: hidden; text-align: start; text-overflow: ellipsis; }
  .body [role="row"] { cursor: pointer; }
  :host([waiting]) .body { opacity: 0.4; }
  .body [role="row"]:hover { background: var(--wash); }
  .body [role="row"][aria-selected="true"] { background: var(--accent-wash); box-shadow: inset 3px 0 var(--accent); }
  .scroller:focus-visible #cursor { outline: 2px solid var(--accent); outline-offset: -2px; }
  .body .label, .body .size, .body .degree { color: var(--ink-soft); }
  .body .reliability { font-weight: 600; }
  .head [role="row"] > * { display: flex; justify-content: end; overflow: visible; }
  .head [role="row"] > .nodes { justify-content: start; }
  .head button { flex: none; width: min-content; justify-content: inherit; gap: 2px; min-width: 24px; min-height: 24px; padding: 0; border: 0; background: none;
    color: var(--ink-soft); font-weight: 600; line-height: 1.15; text-align: end; white-space: normal; }
  .head button:hover, .head [aria-sort] button { color: var(--accent); }

  /* Two lines a row: what the set is, and then its numbers. */
  .stacked { font-size: 12px; }
  .stacked [role="row"] { grid-template-rows: 1fr 1fr; padding: 2px 8px; column-gap: 6px; }
  .stacked .head button { white-space: nowrap; }
  .stacked .label { grid-area: 1 / 1; }
  .stacked .nodes { grid-area: 1 / 2 / auto / -2; }
  .stacked .size { grid-area: 1 / -2; }
  .stacked .reliability { grid-area: 2 / 1 / auto / 3; }
  .stacked .unreliability { grid-area: 2 / 3; }
  .stacked .nines { grid-area: 2 / 4; }
  .stacked .degree, .stacked .change { grid-area: 2 / 5 / auto / -1; }
  .stacked [role="row"] > :is(.label, .reliability) { justify-content: start; text-align: start; }
  .stacked.compared .nodes { grid-column-end: 4; }
  .stacked.compared .size { grid-column: 4; }
  .stacked.compared .degree { grid-row: 1; }
  
`;
