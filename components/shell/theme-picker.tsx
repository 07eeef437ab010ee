"use client";

import { Monitor, Moon, Sun } from "lucide-react";
import { ActionButton } from "@/components/ui/action-button";
import { THEMES, useTheme } from "@/lib/theme";

const ICONS = { dark: Moon, light: Sun, system: Monitor };

export function ThemePicker() {
  const current = useTheme();
  return (
    <div className="flex flex-wrap gap-2">
      {THEMES.map((theme) => {
        const Icon = ICONS[theme];
        return (
          <ActionButton
            key={theme}
            action="switch_theme"
            payload={{ theme }}
            aria-pressed={theme === current}
            className="button-quiet px-3 capitalize"
          >
            <Icon className="size-4" /> {theme}
          </ActionButton>
        );
      })}
    </div>
  );
}
