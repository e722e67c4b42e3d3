import { useLayoutEffect } from "preact/hooks";

const KEEPS_ITS_KEYS = "textarea, input:not([type=checkbox]), dialog, .popover-body";

/** Single keys, in lower case, that act wherever nothing is being typed. */
export function useKeys(actions: Record<string, (() => void) | undefined>): void {
  useLayoutEffect(() => {
    const listen = (event: KeyboardEvent) => {
      const act = actions[event.key.toLowerCase()];
      const modified = event.altKey || event.ctrlKey || event.metaKey;
      const kept = event.target instanceof Element && event.target.closest(KEEPS_ITS_KEYS);
      if (!act || modified || kept || event.repeat || event.defaultPrevented) return;
      event.preventDefault();
      act();
    };
    addEventListener("keydown", listen);
    return () => removeEventListener("keydown", listen);
  });
}
