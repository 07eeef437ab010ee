// This slot renders beside every page. So a page file gets its title, its description and the
// check of its parameters from the route list, with no code of its own.
import type { Metadata, ResolvingMetadata } from "next";
import { notFound } from "next/navigation";
import { listedAt, SITE_NAME } from "@/lib/pages/listed";

type Props = { params: Promise<{ slug?: string[] }> };

const entryFor = async ({ params }: Props) => listedAt(`/${(await params).slug?.join("/") ?? ""}`);

export async function generateMetadata(props: Props, parent: ResolvingMetadata): Promise<Metadata> {
  const [listed, own] = await Promise.all([entryFor(props), parent]);
  if (!listed?.valid) return {};
  // What a page says about itself comes first.
  const untitled = own.title?.absolute === SITE_NAME;
  return {
    ...(untitled && { title: { absolute: `${listed.title} · ${SITE_NAME}` } }),
    description: own.description ?? listed.route.description,
  };
}

export default async function CheckParameters(props: Props) {
  if ((await entryFor(props))?.valid === false) notFound();
  return null;
}
