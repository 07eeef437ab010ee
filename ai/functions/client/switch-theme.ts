import { z } from "zod";
import { defineFunction } from "@/lib/navai";
import { isDark, setTheme, THEMES } from "@/lib/theme";

export const switchTheme = defineFunction({
  description: "Switches to a theme or, with none given, between light and dark.",
  input: z.object({ theme: z.enum(THEMES).optional() }),
  builtInPhrases: "switch_theme",
  run({ theme = isDark() ? "light" : "dark" }) {
    setTheme(theme);
    return `Switched to the ${theme} theme.`;
  },
});
