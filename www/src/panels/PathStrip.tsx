import type { Path } from "nlstar-core";
import { pointed } from "../store/shown";
import { Indexed, Word } from "../ui/Text";
import "./PathStrip.css";

const SYMBOLS_SHOWN = 200;

/** A counterexample's way through the hypothesis, state by state. */
export function PathStrip({ path: { symbols, states }, prefix }: { path: Path; prefix: string }) {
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
          </span>
          {state(states[place + 1])}
        </>
      ))}
      {states.length > SYMBOLS_SHOWN + 1 && "…"}
    </span>
  );
}
