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
  latest,
  states,
}: {
  session: Session;
  which: Shown;
  latest: boolean;
  states: number;
}) {
  const [wanted, setWanted] = useState(false);
  const ask = wanted || states <= READ_BACK_STATES;
  const { value, problem } = useQuery(() => (ask ? session.run.expression(which) : undefined), [ask]);
  const lead =
    which === "target" ? "Read back, it is" : latest ? "The learner now believes" : "The learner believed";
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
