import { ForgetButton } from "@/components/shop/forget-button";
import { Page } from "@/components/ui/page";
import { Section } from "@/components/ui/section";

export default function PrivacyPage() {
  return (
    <Page path="/settings/privacy">
      <Section title="Your voice">
        <p className="text-muted-foreground">
          The microphone is off until you start voice. On-device voice keeps your audio in this
          browser. A Realtime call sends it to OpenAI, along with what the open page shares, such as
          the fields of your profile. The dock shows which one is in use.
        </p>
      </Section>
      <Section title="Your data">
        <p className="text-muted-foreground">
          Your cart and orders are cookies, and your profile is in this browser’s storage. The
          server keeps no copy.
        </p>
        <ForgetButton />
      </Section>
    </Page>
  );
}
