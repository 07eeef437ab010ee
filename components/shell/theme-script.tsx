"use client";

import { useLayoutEffect } from "react";
import { followTheme, THEME_SCRIPT } from "@/lib/theme";

/** Applies the saved theme before the first paint. */
export function ThemeScript() {
  // A 404 is rendered in the browser, where React runs no script tag.
  useLayoutEffect(followTheme, []);
  return (
    <script
      type={typeof window === "undefined" ? undefined : "text/plain"}
      suppressHydrationWarning
    >
      {THEME_SCRIPT}
    </script>
  );
}
