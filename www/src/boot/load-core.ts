import init from "nlstar-core";
import { announce } from "./handshake";

/**
 * In the core worker: instantiates the module that `startWorker` sends, after which `nlstar-core` can be called.
 * Call it before listening for requests, which keeps that first message from the other listeners.
 */
export async function loadCore(): Promise<void> {
  const module = new Promise<WebAssembly.Module>((resolve, reject) => {
    const receive = (event: MessageEvent<WebAssembly.Module>) => {
      event.stopImmediatePropagation();
      resolve(event.data);
    };
    addEventListener("message", receive, { once: true });
    addEventListener("messageerror", () => reject(new Error("the core did not reach its worker")));
  });
  await announce(module.then((compiled) => init({ module_or_path: compiled })));
}
