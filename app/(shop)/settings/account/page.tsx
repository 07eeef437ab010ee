import { AccountDetails } from "@/components/shop/account-details";
import { Page } from "@/components/ui/page";

export default function AccountPage() {
  return (
    <Page path="/settings/account">
      <AccountDetails />
    </Page>
  );
}
