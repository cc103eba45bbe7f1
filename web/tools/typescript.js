// `node --import ./web/tools/typescript.js tool.ts` runs TypeScript on Node 20.
import { register } from "node:module";

register("./typescript-hooks.js", import.meta.url);
