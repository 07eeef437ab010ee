import { StarterPage } from "@/components/shell/starter-page";
import { decodeSegment, segmentsOf } from "@/lib/navai/routes/paths";
import { addressesOf } from "@/lib/pages/listed";
import { findPageFiles, pageFileFor } from "@/lib/pages/page-files";
import { routes } from "@/lib/routes";

export function generateStaticParams() {
  const pages = findPageFiles();
  return routes
    .flatMap(addressesOf)
    .filter((path) => path !== "/" && !pageFileFor(path, pages))
    .map((path) => ({ slug: segmentsOf(path).map(decodeSegment) }));
}

export default async function ListedPage({ params }: PageProps<"/[...slug]">) {
  const { slug } = await params;
  return <StarterPage path={`/${slug.join("/")}`} />;
}
