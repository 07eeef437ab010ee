"use client";

import { useLayoutEffect } from "react";
import { restoreTheme } from "@/lib/theme";

/** Applies the saved theme before the first paint. */
export function ThemeScript() {
  // A 404 is rendered in the browser, where React runs no script tag.
  useLayoutEffect(restoreTheme, []);
  return (
    <script
      type={typeof window === "undefined" ? undefined : "text/plain"}
      suppressHydrationWarning
    >{`try{document.documentElement.dataset.theme=localStorage.theme||"system"}catch{}`}</script>
  );
}
