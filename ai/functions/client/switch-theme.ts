import { z } from "zod";
import { defineFunction } from "@/lib/navai";
import { setTheme, THEMES } from "@/lib/theme";

export const switchTheme = defineFunction({
  description: "Switches between the light theme, the dark theme and the system's.",
  input: z.object({ theme: z.enum(THEMES) }),
  phrases: [
    "switch to {theme} mode",
    "switch to {theme} theme",
    "switch theme to {theme}",
    "set theme to {theme}",
    "turn on {theme} mode",
    "{theme} mode",
    "{theme} theme",
  ],
  run({ theme }) {
    setTheme(theme);
    return `Switched to the ${theme} theme.`;
  },
});
