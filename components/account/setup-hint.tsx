import { hasProvider } from "@/lib/auth/user";
import { env } from "@/lib/env";

/** Tells the developer which engine is active and what to do next. Production shows nothing. */
export function SetupHint() {
  if (process.env.NODE_ENV !== "development") return null;
  const engine = env.OPENAI_API_KEY
    ? `OpenAI Realtime (${env.OPENAI_REALTIME_MODEL})`
    : "on-device";
  return (
    <aside aria-label="Setup" className="card space-y-1 border-dashed p-4 text-sm">
      <p className="font-medium">Voice engine: {engine}</p>
      <p className="text-muted-foreground [&_code]:text-foreground">
        Next: <NextStep /> Only <code>next dev</code> shows this note.
      </p>
    </aside>
  );
}

function NextStep() {
  if (!env.OPENAI_API_KEY) {
    return (
      <>
        add a page in <code>ai/routes.ts</code>. For conversation in any language, put{" "}
        <code>OPENAI_API_KEY</code> in <code>.env.local</code>.
      </>
    );
  }
  if (!env.NAVAI_ALLOW_GUESTS && !(env.AUTH_SECRET && hasProvider)) {
    return (
      <>
        check the key with <code>npm run doctor</code>. Once deployed, Realtime is for signed-in
        users, so set up sign-in as <code>docs/deploying.md</code> shows.
      </>
    );
  }
  return (
    <>
      set a spend limit at OpenAI, then deploy as <code>docs/deploying.md</code> shows.
    </>
  );
}
