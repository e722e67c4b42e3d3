// What follows Trunk's compiling of the core, in a release build.
import { execFile } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { hashed, www } from "./bundle.js";

const TARGET = "wasm32-unknown-unknown";
const OPTIMISE = "wasm-opt -Os --enable-bulk-memory --enable-nontrapping-float-to-int --strip-producers";

/** @type {(command: string, ...rest: string[]) => Promise<string>} */
async function run(command, ...rest) {
  const [program = "", ...args] = command.split(" ");
  return (await promisify(execFile)(program, [...args, ...rest], { cwd: join(www, "..") })).stdout;
}

/**
 * Optimises the core in `folder`. Trunk would do so anew in every build; `cache` keeps the last result.
 * @param {string} folder
 * @param {string} cache
 */
async function optimise(folder, cache) {
  const wasm = join(folder, "nlstar_bg.wasm");
  const kept = join(
    cache,
    hashed("core.wasm", Buffer.concat([Buffer.from(OPTIMISE), readFileSync(wasm)])).name,
  );
  if (!existsSync(kept)) {
    rmSync(cache, { recursive: true, force: true });
    mkdirSync(cache, { recursive: true });
    await run(OPTIMISE, wasm, "-o", `${kept}.part`);
    renameSync(`${kept}.part`, kept);
  }
  copyFileSync(kept, wasm);
}

/**
 * Optimises the whole core, and compiles the slim one with which the hosted page starts.
 * @param {string} whole the folder with Trunk's output
 * @param {string} slim
 */
export async function finishCores(whole, slim) {
  const { target_directory: target } = JSON.parse(await run("cargo metadata --no-deps --format-version 1"));
  const buildSlim = async () => {
    console.error("Compiling the slim core, and optimising both");
    // Cargo leaves out link-time optimisation unless the cdylib is the only type that it builds.
    await run(
      `cargo rustc --profile slim --target ${TARGET} --no-default-features --lib --crate-type cdylib -- --cfg slim`,
    );
    await run(
      "wasm-bindgen --target web --no-typescript --out-dir",
      slim,
      join(target, TARGET, "slim/nlstar.wasm"),
    );
    await optimise(slim, join(target, "optimised/slim"));
  };
  await Promise.all([optimise(whole, join(target, "optimised/whole")), buildSlim()]);
}
