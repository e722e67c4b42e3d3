import type * as Binding from "nlstar-core";
import { startWorker, type WorkerKind } from "../boot/workers";
import type { Holder } from "./core";
import { Cancelled, problemOf, Refusal, type Remote, type Reply, type Request } from "./protocol";

interface Call {
  args: unknown[];
  resolve: (value: unknown) => void;
  reject: (error: Error) => void;
}

/** The page's end of a worker, which starts at the first call and again after `cancel` or a crash. */
export class Client {
  /** Told when the worker cannot be started or dies. The open calls are rejected with the same error. */
  onDeath?: (error: Error) => void;
  private worker?: Promise<Worker>;
  private readonly calls = new Map<number, Call>();
  private nextId = 0;
  private lastSign = 0;

  constructor(private readonly kind: WorkerKind) {}

  get busy(): boolean {
    return this.calls.size > 0;
  }

  /** For how many milliseconds the worker has owed an answer without a sign of life. */
  get silence(): number {
    return this.busy ? performance.now() - this.lastSign : 0;
  }

  scope<T>(scope: string): Remote<T> {
    // Without the exception for `then`, the proxy would pass for a promise.
    const get = (_: object, name: string) =>
      name === "then" ? undefined : (...args: unknown[]) => this.call(scope, name, args);
    return new Proxy({}, { get }) as Remote<T>;
  }

  /** Ends the worker, which frees its memory, and rejects the open calls. */
  cancel(reason: Error = new Cancelled()): void {
    this.worker?.then(
      (worker) => worker.terminate(),
      () => undefined,
    );
    this.worker = undefined;
    for (const call of this.calls.values()) call.reject(reason);
    this.calls.clear();
  }

  start(): Promise<Worker> {
    if (this.worker) return this.worker;
    const started = (this.worker = startWorker(this.kind));
    const die = (cause: string) => {
      if (this.worker !== started) return;
      const error = new Error(cause);
      this.cancel(error);
      this.onDeath?.(error);
    };
    started.then(
      (worker) => {
        this.lastSign = performance.now();
        worker.onmessage = ({ data }: MessageEvent<Reply>) =>
          "crash" in data ? die(`The worker stopped (${data.crash}).`) : this.receive(data);
        worker.onerror = (event) => {
          event.preventDefault();
          die(`The worker stopped (${event.message}).`);
        };
      },
      (error) => die(`The worker could not be loaded (${problemOf(error).remark.message}).`),
    );
    return started;
  }

  private call(scope: string, name: string, args: unknown[]): Promise<unknown> {
    const id = this.nextId++;
    const callbacks = args.flatMap((arg, place) => (typeof arg === "function" ? [place] : []));
    const sent = args.map((arg, place) => (callbacks.includes(place) ? undefined : arg));
    const request: Request = { id, scope, name, args: sent, callbacks };
    if (!this.busy) this.lastSign = performance.now();
    return new Promise((resolve, reject) => {
      this.calls.set(id, { args, resolve, reject });
      this.start().then(
        (worker) => worker.postMessage(request),
        () => undefined,
      );
    });
  }

  private receive(reply: Exclude<Reply, { crash: string }>): void {
    const call = this.calls.get(reply.id);
    if (!call) return;
    this.lastSign = performance.now();
    if ("callback" in reply)
      return (call.args[reply.callback] as (...args: unknown[]) => void)(...reply.args);
    this.calls.delete(reply.id);
    if ("value" in reply) call.resolve(reply.value);
    else call.reject(new Refusal(reply.problem));
  }
}

export type RemoteCore = Remote<typeof Binding>;
export type RemoteRun = Remote<Binding.Run>;

/** A worker with the Rust core in it. Whatever the binding exports can be called, callbacks included. */
export class CoreClient extends Client {
  readonly core: RemoteCore = this.scope<typeof Binding>("core");
  readonly holder = this.scope<Holder>("holder");
  /** The run that `holder.learn` made last. */
  readonly run: RemoteRun = this.scope<Binding.Run>("run");

  constructor() {
    super("core");
  }
}
