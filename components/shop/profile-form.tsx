"use client";

import { useState, type SubmitEvent } from "react";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/input";
import { useVoiceForm } from "@/lib/navai";
import { saveProfile, useProfile } from "@/lib/shop/browser";
import { DELIVERIES, type Profile } from "@/lib/shop/profile";

const TEXT_FIELDS = [
  { key: "name", label: "Name", type: "text", autoComplete: "name" },
  { key: "email", label: "Email", type: "email", autoComplete: "email" },
  { key: "city", label: "City", type: "text", autoComplete: "address-level2" },
] as const;

const LABEL = "grid gap-1.5 text-sm font-medium";

export function ProfileForm() {
  const ref = useVoiceForm("profile");
  const saved = useProfile();
  const [edits, setEdits] = useState<Partial<Profile>>({});
  const [outcome, setOutcome] = useState<"saved" | "failed">();
  if (!saved) return null;
  const profile = { ...saved, ...edits };

  function edit(change: Partial<Profile>) {
    setEdits((earlier) => ({ ...earlier, ...change }));
    setOutcome(undefined);
  }

  function save(event: SubmitEvent) {
    event.preventDefault();
    try {
      saveProfile(profile);
      setOutcome("saved");
    } catch {
      setOutcome("failed");
    }
  }

  return (
    <form ref={ref} onSubmit={save} className="card grid gap-5 sm:grid-cols-2">
      {TEXT_FIELDS.map(({ key, label, ...input }) => (
        <label key={key} className={LABEL}>
          {label}
          <Input
            {...input}
            maxLength={100}
            value={profile[key]}
            onChange={(event) => edit({ [key]: event.target.value })}
          />
        </label>
      ))}
      <label className={LABEL}>
        Delivery
        <select
          className="field"
          value={profile.delivery}
          onChange={(event) => edit({ delivery: DELIVERIES[event.target.selectedIndex] })}
        >
          {DELIVERIES.map((delivery) => (
            <option key={delivery}>{delivery}</option>
          ))}
        </select>
      </label>
      <label className="col-span-full flex items-center gap-2.5 text-sm font-medium">
        <input
          type="checkbox"
          className="size-5"
          checked={profile.newsletter}
          onChange={(event) => edit({ newsletter: event.target.checked })}
        />
        Newsletter
      </label>
      <div className="col-span-full flex items-center gap-4 border-t pt-5 text-sm">
        <Button>Save profile</Button>
        <p aria-live="polite" className="text-muted-foreground">
          {outcome === "saved" && "Saved in this browser."}
        </p>
        {outcome === "failed" && (
          <p role="alert" className="text-destructive">
            Not saved: this browser’s storage is blocked or full.
          </p>
        )}
      </div>
    </form>
  );
}
