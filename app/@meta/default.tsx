// This slot has no routes, so Next.js puts it beside every page and reads its metadata last.
// That is how a page file gets its title and description with no code of its own.
export { listedMetadata as generateMetadata } from "@/lib/pages/metadata";

export default function Nothing() {
  return null;
}
