import { StarterPage } from "@/components/shell/starter-page";
import { decodeSegment, segmentsOf } from "@/lib/navai/pages";
import { addressesOf } from "@/lib/pages/addresses";
import { findPageFiles, pageFileFor } from "@/lib/pages/page-files";
import { routes } from "@/lib/routes";

export const dynamicParams = false;

export function generateStaticParams() {
  const pages = findPageFiles();
  return routes
    .flatMap(addressesOf)
    .filter((path) => !pageFileFor(path, pages))
    .map((path) => ({ path: segmentsOf(path).map(decodeSegment) }));
}

/** The starter page for addresses known in advance. lib/pages/rewrites.ts leads here. */
export default async function Starter({ params }: PageProps<"/navai/starter/static/[[...path]]">) {
  const { path = [] } = await params;
  return <StarterPage path={`/${path.join("/")}`} />;
}
