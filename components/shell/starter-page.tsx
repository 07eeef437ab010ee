import { notFound } from "next/navigation";
import { Badge } from "@/components/ui/badge";
import { Page } from "@/components/ui/page";
import { Section } from "@/components/ui/section";
import { segmentsOf } from "@/lib/navai/pages";
import { listedAt } from "@/lib/pages/listed";
import { folderOf } from "@/lib/pages/page-files";

/** What a listed route shows until it has a page file. Any other path is a 404. */
export async function StarterPage({ path }: { path: string }) {
  const listed = await listedAt(path);
  if (!listed?.valid) notFound();
  const { route, values } = listed;
  const file = ["app", ...segmentsOf(route.path).map(folderOf), "page.tsx"].join("/");

  return (
    <Page path={path}>
      <Section title="Ask for this page">
        <ul className="flex flex-wrap gap-2">
          {[...new Set([route.name, ...(route.synonyms ?? [])])].map((name) => (
            <li key={name}>
              <Badge variant="secondary" className="text-sm font-normal">
                “{[name, ...values].join(" ")}”
              </Badge>
            </li>
          ))}
        </ul>
      </Section>
      <Section title="Make it yours">
        <p className="text-muted-foreground">
          This page comes from its entry in the route list. Create{" "}
          <code className="text-sm text-foreground">{file}</code> and that file takes over.
        </p>
      </Section>
    </Page>
  );
}
