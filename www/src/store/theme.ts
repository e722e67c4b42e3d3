import { computed, effect, signal } from "@preact/signals";
import { link, update } from "./link";

const system = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = signal(system.matches);

export const dark = computed(() => {
  const { theme } = link.value;
  return theme === "auto" ? systemIsDark.value : theme === "dark";
});

/** Going back to the system's own theme leaves the key out of the link again. */
export function toggleTheme(): void {
  update({ theme: dark.peek() !== systemIsDark.peek() ? "auto" : dark.peek() ? "light" : "dark" });
}

export function startTheme(): void {
  system.addEventListener("change", () => (systemIsDark.value = system.matches));
  effect(() => void (document.documentElement.dataset.theme = dark.value ? "dark" : "light"));
}
