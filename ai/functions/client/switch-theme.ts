import { z } from "zod";
import { defineFunction } from "@/lib/navai";
import { isDark, setTheme, THEMES } from "@/lib/theme";

export const switchTheme = defineFunction({
  description: "Switches to a theme or, with none given, between light and dark.",
  input: z.object({ theme: z.enum(THEMES).optional() }),
  phrases: [
    "switch to {theme} mode",
    "switch to {theme} theme",
    "switch theme to {theme}",
    "set theme to {theme}",
    "turn on {theme} mode",
    "{theme} mode",
    "{theme} theme",
    "switch the theme",
    "toggle the theme",
  ],
  run({ theme = isDark() ? "light" : "dark" }) {
    setTheme(theme);
    return `Switched to the ${theme} theme.`;
  },
});
