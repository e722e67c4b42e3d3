import { test } from "@playwright/test";
import { suffix } from "../tests/browser/support/playground";
import { json, learning, script, timeProcess, workloads } from "./support/native";
import { atLeast, ms, table, times } from "./support/report";

test("Time: the whole process of nlstar learn against the learning alone of AALpy's fastest L*", () => {
  const results = [...workloads, { name: "suffix-10", expression: suffix(10) }].map(
    ({ name, expression }) => {
      const command = learning(expression);
      const peer = json([process.env.AALPY_PYTHON, script("peer.py")], JSON.stringify(json(command)));
      return { name, peer, own: timeProcess(command) };
    },
  );
  table(
    results.map(({ name, peer, own }) => ({
      workload: name,
      nlstar: ms(own.wall),
      AALpy: ms(peer.wall),
      faster: times(peer.wall / own.wall),
      "in CPU time": times(peer.cpu / own.cpu),
      "AALpy's variant": peer.variant,
    })),
  );
  const { peer, own } = results.at(-1);
  // A busy machine slows a long run more than the best of many short ones, which would flatter.
  atLeast("suffix-10, the lesser of the two ratios", Math.min(peer.wall / own.wall, peer.cpu / own.cpu), 100);
});
