import type { Shown } from "nlstar-core";
import { useState } from "preact/hooks";
import { useQuery } from "../store/query";
import type { Session } from "../store/run";
import { Formula } from "../ui/Text";

/** Reading back a larger automaton takes long enough to hold up stepping, so it waits for a click. */
const READ_BACK_STATES = 40;

/** An automaton read back as an expression. */
export function Belief({
  session,
  which,
  step,
  states,
}: {
  session: Session;
  which: Shown;
  step: number;
  states: number;
}) {
  const [wanted, setWanted] = useState(false);
  const ask = wanted || states <= READ_BACK_STATES;
  const { value, problem } = useQuery(() => (ask ? session.run.expression(which) : undefined), [ask]);
  const round = which === "target" ? undefined : session.summary.rounds[which.hypothesis - 1];
  const refuted = round?.accepted === false && step > round.step;
  const lead = !round ? "Read back, it is" : refuted ? "The learner believed" : "The learner now believes";
  if (problem) return <span class="soft">{problem.remark.message}</span>;
  return (
    <>
      <span class="soft">{lead} </span>
      {value && <Formula tokens={value.tokens} />}
      {!ask && (
        <button class="outlined compact" onClick={() => setWanted(true)}>
          Work it out
        </button>
      )}
    </>
  );
}
