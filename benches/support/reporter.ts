import { cpus, loadavg } from "node:os";

/** Prints what the parts print, under their titles, and nothing of a test run but its errors. */
export default class Reporter {
  printsToStdio = () => true;
  onBegin = () => console.log(`${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`);
  onTestBegin = ({ title }) => console.log(`\n## ${title}\n`);
  onStdOut = (text) => process.stdout.write(text);
  onStdErr = (text) => process.stderr.write(text);
  onError = ({ stack, message }) => console.error(stack ?? message);
  onTestEnd = (_, { errors }) => errors.forEach(this.onError);
}
