// What follows Trunk's compiling of the core, in a release build.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { hashed, www } from "./bundle.js";

const FLAGS = ["-Os", "--enable-bulk-memory", "--enable-nontrapping-float-to-int", "--strip-producers"];
const cache = join(www, "node_modules/.cache/wasm-opt");

/**
 * Runs wasm-opt on a file, in place. Trunk would do so anew in every build; here the last result is kept.
 * @param {string} wasm
 */
export function optimise(wasm) {
  const input = Buffer.concat([Buffer.from(FLAGS.join()), readFileSync(wasm)]);
  const kept = join(cache, hashed("core.wasm", input).name);
  if (!existsSync(kept)) {
    rmSync(cache, { recursive: true, force: true });
    mkdirSync(cache, { recursive: true });
    execFileSync("wasm-opt", [...FLAGS, wasm, "-o", `${kept}.part`]);
    renameSync(`${kept}.part`, kept);
  }
  copyFileSync(kept, wasm);
}
