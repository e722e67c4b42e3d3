// Node.js cannot fetch a file, so here the core is read and started on import.
import { readFileSync } from "node:fs";
import { initSync } from "./nlstar.js";

initSync({ module: readFileSync(new URL("nlstar_bg.wasm", import.meta.url)) });

export * from "./nlstar.js";
export { default } from "./nlstar.js";
