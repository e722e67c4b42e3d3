import { test } from "@playwright/test";
import { suffix } from "../tests/browser/support/playground";
import { learning, peakBytes, timeProcess } from "./support/native";
import { atMost, megabytes, ms, table } from "./support/report";

test("Scaling: suffix-14 against suffix-11, which has an eighth of the states", () => {
  const [small, large] = [11, 14].map((k) => {
    const command = learning(suffix(k));
    return { k, ...timeProcess(command, 7), peak: peakBytes(command) };
  });
  table(
    [small, large].map(({ k, wall, cpu, peak }) => ({
      workload: `suffix-${k}`,
      time: ms(wall),
      "CPU time": ms(cpu),
      "peak memory": megabytes(peak),
    })),
  );
  atMost("time", large.wall / small.wall, 16);
  atMost("CPU time", large.cpu / small.cpu, 16);
  atMost("memory", large.peak / small.peak, 16);
  atMost("memory of suffix-14", large.peak, 500e6, megabytes);
});
