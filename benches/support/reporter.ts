import { existsSync, readFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";

/** Of the time that a virtual machine's cores wanted to run, what they got and what the host withheld. Linux only. */
function ticks() {
  if (!existsSync("/proc/stat")) return undefined;
  const [user, nice, system, , , , , stolen] = readFileSync("/proc/stat", "utf8").match(/\d+/g).map(Number);
  return { used: user + nice + system, stolen };
}

/** Prints what the parts print, under their titles, and nothing of a test run but its errors. */
export default class Reporter {
  printsToStdio = () => true;
  onBegin = () => console.log(`${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`);
  onStdOut = (text) => process.stdout.write(text);
  onStdErr = (text) => process.stderr.write(text);
  onError = ({ stack, message }) => console.error(stack ?? message);

  onTestBegin({ title }) {
    console.log(`\n## ${title}\n`);
    this.before = ticks();
  }

  onTestEnd(_, { errors }) {
    errors.forEach(this.onError);
    const after = ticks();
    if (!after) return;
    const [used, stolen] = ["used", "stolen"].map((key) => after[key] - this.before[key]);
    if (stolen)
      console.log(`\nThe host withheld ${Math.round((100 * stolen) / (used + stolen))} % of the CPU time.`);
  }
}
