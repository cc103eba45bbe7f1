/** The entry point of index.html. */
import { Workbench } from "./app/workbench.ts";
import { pageSolver } from "./solver/page-solver.ts";

const workbench = new Workbench();
workbench.solver = pageSolver();
workbench.style.height = "100dvh";
document.body.style.margin = "0";
document.body.append(workbench);
