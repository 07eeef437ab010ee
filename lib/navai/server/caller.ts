import { z } from "zod";
import type { NavaiUser } from "../access";

/** Names whose allowance a request spends. Hashed, since it goes to OpenAI and into the limiter. */
export async function callerOf(request: Request, user: NavaiUser | null, trustedProxies = 0) {
  const name = user ? `user:${user.id}` : `guest:${networkOf(request, trustedProxies)}`;
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(name));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

const ipv4 = z.ipv4();
const ipv6 = z.ipv6();

/** Empty when there is no address to believe, so that all such guests share one allowance. */
function networkOf({ headers }: Request, trustedProxies: number): string {
  if (!trustedProxies) return "";
  // Counted from the right: the caller may have written any entry before our own proxies' entries.
  const entry = headers.get("x-forwarded-for")?.split(",").at(-trustedProxies)?.trim() ?? "";
  const v4 = entry.replace(/^::ffff:|:\d+$/gi, "");
  if (ipv4.safeParse(v4).success) return v4;
  const v6 = entry.replace(/^\[|\](:\d+)?$/g, "");
  return ipv6.safeParse(v6).success ? subnetOf(v6) : "";
}

/** The first 64 bits, because one household can use any address within them. */
function subnetOf(address: string): string {
  const [head = [], tail = []] = address.split("::").map((half) => (half ? half.split(":") : []));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(":");
}
