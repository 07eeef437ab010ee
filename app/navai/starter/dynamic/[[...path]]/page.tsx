import { StarterPage } from "@/components/shell/starter-page";

/** The starter page for any other address. It is never cached, so no request can fill a disk. */
export default async function Starter({ params }: PageProps<"/navai/starter/dynamic/[[...path]]">) {
  const { path = [] } = await params;
  return <StarterPage path={`/${path.join("/")}`} />;
}
