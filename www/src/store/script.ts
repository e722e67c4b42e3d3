// Changing between a target in JavaScript and an expression, without losing either.
import { computed } from "@preact/signals";
import type { Settings } from "nlstar-core";
import { hasScript } from "../worker/script";
import { edit, settings } from "./link";

export const isScript = computed(() => hasScript(settings.value));

type Target = Pick<Settings, "expression" | "alphabet" | "js" | "kind" | "depth">;

const BLANK: Target = { expression: "", alphabet: "", js: undefined, kind: undefined, depth: undefined };

/** The last target of each sort that was left. */
const left = new Map<string, Target>();

/** Goes back to the last target of a sort, or else to a first one. */
export function changeTarget(sort: "expression" | "acceptor" | "mealy", first: Partial<Target>): void {
  const { expression, alphabet, js, kind, depth } = settings.peek();
  left.set(js === undefined ? "expression" : (kind ?? "acceptor"), { expression, alphabet, js, kind, depth });
  edit({ ...BLANK, ...(left.get(sort) ?? first), given: [] });
}

export const leaveScript = () => changeTarget("expression", { expression: "ab<n. n*>" });
