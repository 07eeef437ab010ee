import { useSyncExternalStore } from "react";

export const THEMES = ["dark", "light", "system"] as const;
export type Theme = (typeof THEMES)[number];

// On <html>, `data-theme` holds the visitor's choice and the class `dark` its outcome.
const SYSTEM_IS_DARK = "(prefers-color-scheme: dark)";

/** What `followTheme` does first, for the head of the page, where it runs before the first paint. */
export const THEME_SCRIPT = `{
  let theme = "system";
  try { theme = localStorage.theme || theme } catch {}
  const { dataset, classList } = document.documentElement;
  dataset.theme = theme;
  classList.toggle("dark", theme == "dark" || (theme != "light" && matchMedia("${SYSTEM_IS_DARK}").matches));
}`;

export function setTheme(theme: Theme): void {
  show(theme);
  try {
    localStorage.setItem("theme", theme);
  } catch {
    // With storage blocked, the choice lasts until the page is reloaded.
  }
}

export function restoreTheme(): void {
  try {
    show(localStorage.getItem("theme") ?? "system");
  } catch {
    // With storage blocked, nothing was saved.
    show(getTheme());
  }
}

/** Shows the saved theme, and keeps up with the system's until the result is called. */
export function followTheme(): () => void {
  const system = matchMedia(SYSTEM_IS_DARK);
  const update = () => show(getTheme());
  restoreTheme();
  system.addEventListener("change", update);
  return () => system.removeEventListener("change", update);
}

export function useTheme(): Theme | undefined {
  return useSyncExternalStore(subscribe, getTheme, () => undefined);
}

export const isDark = () =>
  getTheme() === "system" ? matchMedia(SYSTEM_IS_DARK).matches : getTheme() === "dark";

const getTheme = () =>
  THEMES.find((theme) => theme === document.documentElement.dataset.theme) ?? "system";

function show(theme: string) {
  document.documentElement.dataset.theme = theme;
  document.documentElement.classList.toggle("dark", isDark());
}

function subscribe(listener: () => void) {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  return () => observer.disconnect();
}
