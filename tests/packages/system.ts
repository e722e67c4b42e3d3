// Learns two closures with the npm package, and gives their numbers of states.
import { Run } from "nlstar";

const thirds = Run.ofSystem((word) => word.length % 3 === 0, { alphabet: "a b" });
const toggle = Run.ofSystem(
  () => {
    let isOn = false;
    return (symbol) => (isOn = isOn !== (symbol === "press"));
  },
  { alphabet: "press wait", kind: "mealy", learner: "ttt" },
);
console.log([thirds, toggle].map((run) => run.summary().rounds.at(-1)?.states).join(" "));
