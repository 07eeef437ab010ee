// This slot renders beside every page. So a page file gets its title, its description and the
// check of its parameters from the route list, with no code of its own.
import type { Metadata, ResolvingMetadata } from "next";
import { notFound } from "next/navigation";
import { listedAt, SITE_NAME } from "@/lib/pages/listed";

type Props = { params: Promise<{ slug?: string[] }> };

export async function generateMetadata(
  { params }: Props,
  parent: ResolvingMetadata,
): Promise<Metadata> {
  // Next.js decodes the segments for this function, but not for the page.
  const { slug = [] } = await params;
  const listed = await listedAt(`/${slug.map(encodeURIComponent).join("/")}`);
  if (!listed?.valid) return {};
  // What a page says about itself comes first.
  const own = await parent;
  const untitled = own.title?.absolute === SITE_NAME;
  return {
    ...(untitled && { title: { absolute: `${listed.title} · ${SITE_NAME}` } }),
    description: own.description ?? listed.route.description,
  };
}

export default async function CheckParameters({ params }: Props) {
  const { slug = [] } = await params;
  if ((await listedAt(`/${slug.join("/")}`))?.valid === false) notFound();
  return null;
}
