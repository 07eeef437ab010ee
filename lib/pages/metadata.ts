import type { Metadata, ResolvingMetadata } from "next";
import { listedPath } from "./address";
import { listedAt, SITE_NAME } from "./listed";

// A layout is not told its path. But Next.js completes a URL in `pagination` with that path, in
// static pages too, so the root layout puts one there and `listedMetadata` reads and removes it.
const PATH_PROBE = "https://path.invalid";

/** For the root layout. */
export const SITE_METADATA: Metadata = {
  title: { default: SITE_NAME, template: `%s · ${SITE_NAME}` },
  pagination: { next: new URL(PATH_PROBE) },
};

/** The title and description from the route list, where the page gives none of its own. */
export async function listedMetadata(_: unknown, parent: ResolvingMetadata): Promise<Metadata> {
  const own = await parent;
  const probe = own.pagination.next;
  if (!probe?.startsWith(PATH_PROBE)) return {};
  const listed = await listedAt(listedPath(new URL(probe).pathname));
  if (!listed?.valid) return { pagination: {} };
  const untitled = own.title?.absolute === SITE_NAME;
  return {
    ...(untitled && { title: { absolute: `${listed.title} · ${SITE_NAME}` } }),
    description: own.description ?? listed.route.description,
    pagination: {},
  };
}
