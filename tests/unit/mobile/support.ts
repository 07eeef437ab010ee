import { setMaxListeners } from "node:events";
import { onTestFinished, vi } from "vitest";
import { createNavaiMobileVoiceSession, type MobileSessionOptions } from "@/lib/navai/mobile";

// A call has some twenty clean-ups on one signal, and Node warns at eleven.
setMaxListeners(30);

export const routes = [
  { name: "home", path: "/", description: "The first screen." },
  { name: "profile", path: "/profile", description: "Your name and photo." },
];

const backend = async (url: unknown) =>
  Response.json(`${url}`.endsWith("/functions") ? { items: [] } : { value: "ek_1", model: "m" });

/** A session on a stand-in backend, stopped when the test ends. */
export function sessionOn(options: MobileSessionOptions) {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const navigate = vi.fn();
  const all = { navigate, routes, fetchImpl: backend, ...options };
  const session = createNavaiMobileVoiceSession(all);
  onTestFinished(session.stop);
  return { session, navigate };
}

export const toolCall = (call_id: string, name: string, args: object) => ({
  type: "function_call",
  status: "completed",
  call_id,
  name,
  arguments: JSON.stringify(args),
});
