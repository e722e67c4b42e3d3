import type { SearchView } from "nlstar-core";
import { useCentred } from "../ui/centre";
import { classes } from "../ui/format";
import { Output } from "../ui/Output";
import { Indexed, Word } from "../ui/Text";
import "./Search.css";

/** Of a long word, only this many symbols are shown on either side of a probe. */
const CONTEXT = 12;
/** A longer word is set tight, except between two cuts. */
const ROOMY = 10;

/** A binary search over a counterexample: each cut tried, its answer, and the stretch still under suspicion. */
export function Search({ search: { symbols, probes, low, high } }: { search: SearchView }) {
  const latest = probes.length > 2 ? probes.at(-1) : undefined;
  const strip = useCentred<HTMLOListElement>(".latest", [latest]);

  const items = [];
  for (let position = 0; position <= symbols.length; position++) {
    const probe = probes.findLast((probe) => probe.position === position);
    if (probe)
      items.push(
        <li
          class={classes("cut", {
            latest: probe === latest,
            member: probe.member || (probe.output !== undefined && probe.output === probes[0]!.output),
          })}
        >
          <span>
            {probe.output === undefined ? (
              [probe.member ? "∈ " : "∉ ", <i>L</i>]
            ) : (
              <Output text={probe.output} />
            )}
          </span>
          <Indexed letter="q" index={probe.state} />
        </li>,
      );
    const distance = Math.min(...probes.map((probe) => Math.abs(probe.position - position - 0.5)));
    const symbol = symbols[position];
    if (symbol && distance < CONTEXT + 1)
      items.push(
        <li
          class={classes("symbol", { suspect: low <= position && position < high, found: high - low === 1 })}
        >
          {distance < CONTEXT ? <Word tokens={[symbol]} /> : "…"}
        </li>,
      );
  }
  return (
    <div class="panel-foot search" role="group" aria-label="Binary search">
      <p>
        <b>Binary search</b> At a cut, swap the start for its state’s word and ask. The answer flips in the
        shaded part.
      </p>
      <ol
        ref={strip}
        class={classes("scroller", { tight: symbols.length > ROOMY })}
        tabIndex={0}
        aria-label="The counterexample and its cuts"
      >
        {items}
      </ol>
    </div>
  );
}
