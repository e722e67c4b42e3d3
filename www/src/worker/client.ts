import type * as Binding from "nlstar-core";
import { startWorker } from "../boot/workers";
import type { Holder } from "./core";
import {
  Cancelled,
  plainProblem,
  problemOf,
  Refusal,
  type Remote,
  type Reply,
  type Request,
} from "./protocol";

interface Call {
  request: Request;
  /** It waits for the whole core, so the worker owes it nothing. */
  parked?: boolean;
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
  /** The last call that changed which run the worker holds. */
  private held?: Request;
  /** The worker whose successor is on its way. */
  private outgrown?: Promise<Worker>;

  constructor(private readonly kind: "core" | "layout") {}

  get busy(): boolean {
    return this.calls.size > 0;
  }

  /** For how many milliseconds the worker has owed an answer without a sign of life. */
  get silence(): number {
    return [...this.calls.values()].some(({ parked }) => !parked) ? performance.now() - this.lastSign : 0;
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
    this.worker = this.held = undefined;
    for (const call of this.calls.values()) call.reject(reason);
    this.calls.clear();
  }

  start(): Promise<Worker> {
    return this.worker ?? this.listen(startWorker(this.kind));
  }

  private listen(started: Promise<Worker>): Promise<Worker> {
    this.worker = started;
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
    if (this.silence === 0) this.lastSign = performance.now();
    return new Promise((resolve, reject) => {
      this.calls.set(id, { request, args, resolve, reject });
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
    if ("lacking" in reply) {
      call.parked = true;
      return void this.upgrade();
    }
    if ("callback" in reply)
      return (call.args[reply.callback] as (...args: unknown[]) => void)(...reply.args);
    this.calls.delete(reply.id);
    if (call.request.scope === "holder") this.held = call.request;
    if ("value" in reply) call.resolve(reply.value);
    else call.reject(new Refusal(reply.problem));
  }

  /**
   * Replaces the slim core, which goes on answering meanwhile, by the whole one. A run is a pure function of its
   * settings, so learning it again and repeating the open calls loses nothing.
   */
  private async upgrade(): Promise<void> {
    const slim = this.worker;
    if (!slim || this.outgrown === slim) return;
    this.outgrown = slim;
    try {
      const [old, whole] = await Promise.all([slim, startWorker("whole")]);
      if (this.worker !== slim) return whole.terminate();
      old.onmessage = null;
      old.terminate();
      void this.listen(Promise.resolve(whole));
      const open = [...this.calls.values()];
      for (const call of open) call.parked = false;
      const requests = [this.held ?? [], open.map(({ request }) => request)].flat();
      for (const request of requests.sort((a, b) => a.id - b.id)) whole.postMessage(request);
    } catch (error) {
      if (this.worker !== slim) return;
      this.outgrown = undefined;
      const cause = `This part of the playground could not be loaded (${problemOf(error).remark.message}).`;
      for (const [id, call] of this.calls) {
        if (call.parked && this.calls.delete(id)) call.reject(new Refusal(plainProblem(cause)));
      }
    }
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
