import type { MetadataRoute } from "next";
import { headers } from "next/headers";
import { env } from "@/lib/env";
import { gateFor, routesFor } from "@/lib/navai/pages";
import { publicPath } from "@/lib/pages/address";
import { addressesOf } from "@/lib/pages/addresses";
import { servedPaths } from "@/lib/pages/served";
import { routes } from "@/lib/routes";

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  const origin = await requestOrigin();
  const files = servedPaths();
  const addresses = new Set(routesFor(null, routes, files).flatMap(addressesOf));
  // One value of an open route may lead into a guarded folder.
  const isOpen = gateFor(null, routes, files);
  return [...addresses]
    .filter((path) => isOpen(path))
    .map((path) => ({
      // Next.js writes the address into the XML as it is.
      url: new URL(publicPath(path), env.AUTH_URL ?? origin).href.replaceAll("&", "&amp;"),
    }));
}

/** The address that the crawler used, which is right on any host with no setting. */
async function requestOrigin(): Promise<string> {
  const sent = await headers();
  const first = (name: string) => sent.get(name)?.split(",")[0]?.trim();
  const scheme = first("x-forwarded-proto") === "https" ? "https" : "http";
  const origins = ["x-forwarded-host", "host"].map((name) => `${scheme}://${first(name) ?? ""}`);
  return origins.find((origin) => URL.canParse(origin)) ?? "http://localhost";
}
