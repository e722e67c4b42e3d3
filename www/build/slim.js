import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { www } from "./bundle.js";

/**
 * Compiles the slim core, with which the hosted page starts, into `folder`.
 * Trunk builds a crate only one way, so these are its three steps again.
 * @param {string} folder
 */
export function buildSlimCore(folder) {
  /** @type {(command: string, ...rest: string[]) => string} */
  const run = (command, ...rest) => {
    const [program = "", ...args] = command.split(" ");
    const cwd = join(www, "..");
    return execFileSync(program, [...args, ...rest], {
      cwd,
      stdio: ["ignore", "pipe", "inherit"],
    }).toString();
  };
  const target = "wasm32-unknown-unknown";
  // Cargo leaves out link-time optimisation unless the cdylib is the only type that it builds.
  run(
    `cargo rustc --profile slim --target ${target} --no-default-features --lib --crate-type cdylib -- --cfg slim`,
  );
  const { target_directory } = JSON.parse(run("cargo metadata --no-deps --format-version 1"));
  run(
    "wasm-bindgen --target web --no-typescript --out-dir",
    folder,
    join(target_directory, target, "slim/nlstar.wasm"),
  );
  const wasm = join(folder, "nlstar_bg.wasm");
  run(
    "wasm-opt -Os --enable-bulk-memory --enable-nontrapping-float-to-int --strip-producers",
    wasm,
    "-o",
    wasm,
  );
}
