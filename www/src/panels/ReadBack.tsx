import type { Shown } from "nlstar-core";
import { useState } from "preact/hooks";
import { useQuery } from "../store/query";
import type { Run } from "../store/run";
import { Formula } from "../ui/Text";

/** Reading back a larger automaton takes long enough to hold up stepping, so it waits for a click and runs aside. */
const READ_BACK_STATES = 40;

interface Props {
  run: Run;
  which: Shown;
  step: number;
  states: number;
}

/** An automaton read back as an expression. */
export function ReadBack({ run, which, step, states }: Props) {
  const [wanted, setWanted] = useState(false);
  const isSmall = states <= READ_BACK_STATES;
  const { value, problem } = useQuery(
    (signal) => {
      if (isSmall) return run.quick.expression(which);
      if (wanted) return run.slow(signal, (copy) => copy.expression(which));
    },
    [wanted],
  );
  const round = which === "target" ? undefined : run.summary.rounds[which.hypothesis - 1];
  const refuted = round?.accepted === false && step > round.step;
  const lead = !round ? "Read back, it is" : refuted ? "The learner believed" : "The learner now believes";
  if (problem) return <span class="soft">{problem.remark.message}</span>;
  return (
    <>
      <span class="soft">{lead} </span>
      {value && <Formula tokens={value.tokens} />}
      {!isSmall && !value && (
        <button class="outlined compact" aria-disabled={wanted} onClick={() => setWanted(true)}>
          {wanted ? "Working…" : "Work it out"}
        </button>
      )}
    </>
  );
}
