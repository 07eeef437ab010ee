"use client";

import { useViewer } from "@/lib/voice/viewer";
import { Facts } from "./facts";

export function AccountDetails() {
  const viewer = useViewer();
  const user = viewer?.user;
  const rows = {
    "Signed in as": viewer && (user ? (user.name ?? user.id) : "Guest"),
    Email: viewer && (user?.email ?? "None"),
    Roles: viewer && (user?.roles.join(", ") || "None"),
    "Voice engine": viewer && (viewer.realtime === "available" ? "OpenAI Realtime" : "On-device"),
  };
  return <Facts facts={rows} />;
}
