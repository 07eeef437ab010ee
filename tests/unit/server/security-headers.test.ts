import { expect, test, vi } from "vitest";

async function policyWith(lists: Record<string, string[]>) {
  vi.resetModules();
  Object.assign((await import("@/lib/security/allowed-origins")).ALLOWED_ORIGINS, lists);
  const { SECURITY_HEADERS } = await import("@/lib/security/headers");
  return SECURITY_HEADERS["Content-Security-Policy"].split("; ");
}

test.each([
  ["scripts", "script-src"],
  ["styles", "style-src"],
  ["fonts", "font-src"],
  ["images", "img-src"],
  ["media", "media-src"],
  ["frames", "frame-src"],
  ["connections", "connect-src"],
])("an origin in %s opens %s and nothing else", async (list, directive) => {
  const policy = await policyWith({ [list]: ["https://*.a.example"] });
  expect(policy.filter((line) => line.includes("a.example"))).toEqual([
    expect.stringMatching(`^${directive} 'self' .*https://\\*\\.a\\.example$`),
  ]);
});

test("a pasted address loses its query, and two origins in one entry are refused", async () => {
  const styles = [" https://a.example/css2?family=Inter:wght@400;700"];
  expect(await policyWith({ styles })).toContain(
    "style-src 'self' 'unsafe-inline' https://a.example/css2",
  );
  await expect(policyWith({ fonts: ["https://a.example, https://b.example"] })).rejects.toThrow(
    "must be one origin",
  );
});
