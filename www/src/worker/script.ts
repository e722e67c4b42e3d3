// Learning a target in JavaScript. Its interpreter is fetched when the first one comes.
import type { Counts, Settings } from "nlstar-core";
import { compiled } from "../boot/workers";
import type { CoreClient } from "./client";
import { Cancelled, plainProblem, problemOf, Refusal } from "./protocol";

/** The interpreter counts its steps, but a built-in such as `sort` is one step however long it takes. */
const SILENT_SECONDS = 10;

const refusal = (message: string) => new Refusal(plainProblem(message));

/** A person who takes a side has an expression. */
export const hasScript = ({ js, mode }: Settings): boolean => js !== undefined && mode === "watch";

export async function learnScript(
  client: CoreClient,
  settings: Settings,
  signal?: AbortSignal,
  progress?: (counts: Counts) => void,
): Promise<void> {
  const quickjs = await compiled("quickjs").catch((error: unknown) => {
    throw refusal(`The JavaScript interpreter could not be loaded (${problemOf(error).remark.message}).`);
  });
  // By now the client may hold another run.
  if (signal?.aborted) throw new Cancelled();
  let watchdog: ReturnType<typeof setInterval> | undefined;
  const check = () => {
    if (client.silence > 1000 * SILENT_SECONDS)
      client.cancel(refusal(`The code has not returned within the limit of ${SILENT_SECONDS} seconds.`));
  };
  try {
    await client.holder.learnScript(
      quickjs,
      settings,
      () => void (watchdog ??= setInterval(check, 500)),
      progress,
    );
  } finally {
    clearInterval(watchdog);
  }
}
