import type { Problem } from "nlstar-core";

/** A call of `scope.name(...args)`. Functions cannot cross, so `callbacks` lists the places where they stood. */
export interface Request {
  id: number;
  scope: string;
  name: string;
  args: unknown[];
  callbacks: number[];
}

export type Reply = { id: number } & (
  { value: unknown } | { problem: Problem } | { crash: string } | { callback: number; args: unknown[] }
);

/** The functions of `T`, as seen from the other side of a worker. */
export type Remote<T> = {
  [K in keyof T as T[K] extends (...args: never[]) => unknown ? K : never]: T[K] extends (
    ...args: infer Args
  ) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

export const plainProblem = (message: string): Problem => ({
  limit: false,
  remark: { message, place: undefined, mend: undefined },
});

/** A call that was turned down. The worker is still sound. */
export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.remark.message);
  }
}

/** A call that was cancelled, which is nobody's fault and needs no message. */
export class Cancelled extends Error {}

export const problemOf = (error: unknown): Problem =>
  error instanceof Refusal
    ? error.problem
    : plainProblem(error instanceof Error ? error.message : String(error));
