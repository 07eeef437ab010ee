import { SetupHint } from "@/components/account/setup-hint";
import { Page } from "@/components/ui/page";
import { Phrases } from "@/components/ui/phrases";
import { Section } from "@/components/ui/section";

export default function Home() {
  return (
    <Page path="/">
      <Section title="Try saying">
        <Phrases phrases={["open settings", "switch to dark mode", "what can I say?"]} />
      </Section>
      <SetupHint />
    </Page>
  );
}
