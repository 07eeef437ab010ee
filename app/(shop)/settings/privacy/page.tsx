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
      <Section title="What the model can read">
        <p className="text-muted-foreground">
          If this site has an OpenAI key, the model that you talk or write to can read the text of
          the open page, including what is in its fields, to answer your questions. What it reads is
          sent to OpenAI. It never reads hidden text, or password, code and payment fields.
        </p>
      </Section>
      <Section title="What you type">
        <p className="text-muted-foreground">
          If this site has an OpenAI key, a line in the command box that the app cannot work out
          itself is sent to OpenAI, even while voice is off. During a Realtime call, every line is.
          With no key, none is.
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
