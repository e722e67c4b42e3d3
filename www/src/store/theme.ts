import { computed, effect } from "@preact/signals";
import { media } from "./media";
import { link, update } from "./link";

const systemIsDark = media("(prefers-color-scheme: dark)");

export const dark = computed(() => {
  const { theme } = link.value;
  return theme === "auto" ? systemIsDark.value : theme === "dark";
});

/** Going back to the system's own theme leaves the key out of the link again. */
export function toggleTheme(): void {
  update({ theme: dark.peek() !== systemIsDark.peek() ? "auto" : dark.peek() ? "light" : "dark" });
}

export function startTheme(): void {
  effect(() => void (document.documentElement.dataset.theme = dark.value ? "dark" : "light"));
}
