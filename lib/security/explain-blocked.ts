import type { ALLOWED_ORIGINS } from "./allowed-origins";

type Violation = { effectiveDirective: string; blockedURL: string };

/** By the first word of the policy's directive, as in "script-src-elem". */
const LISTS: Record<string, keyof typeof ALLOWED_ORIGINS> = {
  script: "scripts",
  worker: "scripts",
  style: "styles",
  font: "fonts",
  img: "images",
  media: "media",
  frame: "frames",
  connect: "connections",
};

/** For development: says where to allow each request that the Content-Security-Policy blocks. */
export function explainBlockedRequests(): void {
  const said = new Set<string>();
  function explain(violation: Violation) {
    const advice = adviceFor(violation);
    if (!said.has(advice)) console.error(advice);
    said.add(advice);
  }

  addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) =>
    explain({ effectiveDirective, blockedURL: blockedURI }),
  );
  // The event for what the page's own HTML asked for has passed, but its report is kept.
  if (!("ReportingObserver" in window)) return;
  new ReportingObserver((reports) => reports.forEach(({ body }) => explain(body as Violation)), {
    types: ["csp-violation"],
    buffered: true,
  }).observe();
}

function adviceFor({ effectiveDirective, blockedURL }: Violation): string {
  const list = LISTS[effectiveDirective.replace(/-src.*/, "")];
  // Of a data: or blob: address, browsers give the scheme alone.
  const source = blockedURL.includes("://") ? new URL(blockedURL).origin : `${blockedURL}:`;
  const remedy = list
    ? `add "${source}" to \`${list}\` in lib/security/allowed-origins.ts`
    : `change ${effectiveDirective} in lib/security/headers.ts`;
  return `[navai] The Content-Security-Policy blocked a request. To allow it, ${remedy}.`;
}
