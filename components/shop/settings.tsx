"use client";

import { Monitor, Moon, Sun } from "lucide-react";
import { useState } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { forgetEverything } from "@/lib/shop/browser";
import { THEMES, useTheme } from "@/lib/theme";
import { useViewer } from "@/lib/viewer";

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

export function AccountDetails() {
  const viewer = useViewer();
  const user = viewer?.user;
  const rows = {
    "Signed in as": viewer && (user ? (user.name ?? user.id) : "Guest"),
    Email: viewer && (user?.email ?? "None"),
    Roles: viewer && (user?.roles.join(", ") || "None"),
    "Voice engine": viewer && (viewer.realtime === "available" ? "OpenAI Realtime" : "On-device"),
  };
  return (
    <dl className="card divide-y py-1">
      {Object.entries(rows).map(([term, value]) => (
        <div key={term} className="flex justify-between gap-6 py-4">
          <dt className="shrink-0 text-muted">{term}</dt>
          <dd className="min-w-0 font-medium">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function ForgetButton() {
  const [done, setDone] = useState(false);
  function forget() {
    if (!confirm("Delete your cart, orders and profile from this browser?")) return;
    forgetEverything();
    setDone(true);
  }
  return (
    <div className="flex flex-wrap items-center gap-3">
      <button type="button" className="button-quiet text-danger" onClick={forget}>
        Delete my shop data
      </button>
      <p aria-live="polite" className="text-sm text-muted">
        {done && "Deleted."}
      </p>
    </div>
  );
}
