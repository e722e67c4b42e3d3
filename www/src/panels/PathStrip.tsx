import type { Path } from "nlstar-core";
import { pointed } from "../store/shown";
import { Output } from "../ui/Output";
import { Indexed, Word } from "../ui/Text";
import "./PathStrip.css";

const SYMBOLS_SHOWN = 200;

/** A counterexample's way through the hypothesis, state by state. */
export function PathStrip({ path: { symbols, states, outputs }, prefix }: { path: Path; prefix: string }) {
  const state = (id?: number) =>
    id === undefined ? (
      <span class="stuck">stuck</span>
    ) : (
      <span onPointerEnter={() => (pointed.value = id)} onPointerLeave={() => (pointed.value = undefined)}>
        <Indexed letter={prefix} index={id} />
      </span>
    );
  const read = symbols.slice(0, Math.min(states.length, SYMBOLS_SHOWN));
  return (
    <span class="path-strip">
      {state(states[0])}
      {read.map((symbol, place) => (
        <>
          <span class="hop">
            <Word tokens={[symbol]} />
            {outputs && [" / ", <Output text={outputs[place + 1]!} />]}
          </span>
          {state(states[place + 1])}
        </>
      ))}
      {states.length > SYMBOLS_SHOWN + 1 && "…"}
    </span>
  );
}

/** What is wrong at the end of that way. */
export function Fault({ path: { accepted, outputs, replies, states } }: { path: Path }) {
  const right = replies?.[states.length - 1];
  if (!outputs) return <span class="wrongly">wrongly {accepted ? "accepted" : "rejected"}</span>;
  return (
    <span class="wrongly">{right === undefined ? "is wrong" : ["should be ", <Output text={right} />]}</span>
  );
}
