import { ProfileForm } from "@/components/shop/profile-form";
import { Page } from "@/components/ui/page";
import { Phrases } from "@/components/ui/phrases";

export default function ProfilePage() {
  return (
    <Page path="/profile">
      <Phrases phrases={["set name to Ada", "set delivery to express", "save my profile"]} />
      <ProfileForm />
    </Page>
  );
}
