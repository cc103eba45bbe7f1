import { css } from "lit";

/** Colours, spacing and type. Set once, on the outer element; everything inside inherits them. */
export const theme = css`
  :host {
    --paper: light-dark(#ffffff, #171b22);
    --wash: light-dark(#f5f6f8, #101319);
    --line: light-dark(#dde1e7, #303744);
    --line-strong: light-dark(#7d8694, #7f8a9b);
    --ink: light-dark(#1b2330, #e7ebf1);
    --ink-soft: light-dark(#556070, #a5afbd);
    --accent: light-dark(#0b62c4, #72b4ff);
    --accent-wash: light-dark(#e6f0fc, #1a2d45);
    --on-accent: light-dark(#ffffff, #0b1626);
    --second: light-dark(#a84b00, #ffb061);
    --second-wash: light-dark(#fdf0e2, #3a2814);
    --danger: light-dark(#b3261e, #ff9c94);
    --danger-wash: light-dark(#fdecea, #3d1d1c);
    --shadow: 0 6px 24px light-dark(#1b233024, #00000080);
    --space: 8px;
    --radius: 8px;
    --font: 14px / 1.45 system-ui, -apple-system, "Segoe UI", Inter, Roboto, sans-serif;
    --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  }
`;
