import { StarterPage } from "@/components/shell/starter-page";
import { decodeSegment, segmentsOf } from "@/lib/navai/pages";
import { findServedPaths } from "@/lib/pages/page-files";
import { prerenderedAddresses } from "@/lib/pages/rewrites";
import { routes } from "@/lib/routes";

export const dynamicParams = false;

export function generateStaticParams() {
  return prerenderedAddresses(routes, findServedPaths()).map((path) => ({
    path: segmentsOf(path).map(decodeSegment),
  }));
}

/** The starter page for addresses known in advance. lib/pages/rewrites.ts leads here. */
export default async function Starter({ params }: PageProps<"/navai/starter/static/[[...path]]">) {
  const { path = [] } = await params;
  return <StarterPage path={`/${path.join("/")}`} />;
}
