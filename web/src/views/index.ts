import type { ViewName } from "../document/model.ts";
import "../lesson/learn.ts";
import "./connection.ts";
import "./curve.ts";
import "./importance.ts";
import "./means.ts";
import "./pairs/pairs.ts";
import "./rank.ts";
import "./table/table.ts";

/** The views, in the order of their tabs. */
export const VIEWS: { name: ViewName; title: string; tag: string }[] = [
  { name: "table", title: "Table", tag: "multirel-table" },
  { name: "connection", title: "Connection", tag: "multirel-connection" },
  { name: "pairs", title: "Pairs", tag: "multirel-pairs" },
  { name: "rank", title: "Rank", tag: "multirel-rank" },
  { name: "importance", title: "Importance", tag: "multirel-importance" },
  { name: "curve", title: "Curve", tag: "multirel-curve" },
  { name: "means", title: "Means", tag: "multirel-means" },
  { name: "learn", title: "Learn", tag: "multirel-learn" },
];
