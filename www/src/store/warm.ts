import { CoreClient } from "../worker/client";

/** Over a thousand states, so that each inner loop of compiling and of learning runs often. */
const EXERCISE = "e=(a+b)* b (a+b){8} + <n. (a+b+n)* a (a+b+n){9}>";
const ROUNDS = 3;

let isWarm = false;

/**
 * A browser optimises WebAssembly only once it has run for a while, which makes a first large run several times
 * slower than the next. All workers share the compiled code, so one that is thrown away can run first.
 */
export async function warmCore(): Promise<void> {
  if (isWarm) return;
  isWarm = true;
  const client = new CoreClient();
  try {
    const { link } = await client.core.readLink(EXERCISE);
    for (let round = 0; round < ROUNDS; round++) await client.holder.learn(link.settings);
  } catch {
    // The page works as well without, and its own workers report what is wrong.
  } finally {
    client.cancel();
  }
}
