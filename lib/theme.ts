import { useSyncExternalStore } from "react";

export const THEMES = ["dark", "light", "system"] as const;
export type Theme = (typeof THEMES)[number];

export function setTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  try {
    localStorage.setItem("theme", theme);
  } catch {
    // With storage blocked, the choice lasts until the page is reloaded.
  }
}

export function restoreTheme(): void {
  try {
    document.documentElement.dataset.theme = localStorage.getItem("theme") ?? "system";
  } catch {
    // With storage blocked, nothing was saved.
  }
}

export function useTheme(): Theme | undefined {
  return useSyncExternalStore(subscribe, getTheme, () => undefined);
}

const getTheme = () =>
  THEMES.find((theme) => theme === document.documentElement.dataset.theme) ?? "system";

export const isDark = () =>
  getTheme() === "system"
    ? matchMedia("(prefers-color-scheme: dark)").matches
    : getTheme() === "dark";

function subscribe(listener: () => void) {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  return () => observer.disconnect();
}
