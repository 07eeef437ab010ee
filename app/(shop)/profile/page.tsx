import { ProfileForm } from "@/components/shop/profile-form";
import { Page } from "@/components/ui/page";
import { Phrases } from "@/components/ui/phrases";
import { Section } from "@/components/ui/section";

export default function ProfilePage() {
  return (
    <Page path="/profile">
      <ProfileForm />
      <Section title="Try saying">
        <Phrases phrases={["set name to Ada", "set delivery to express", "save my profile"]} />
      </Section>
    </Page>
  );
}
