import { OrderList } from "@/components/shop/orders";
import { Page } from "@/components/ui/page";
import { Phrases } from "@/components/ui/phrases";
import { Section } from "@/components/ui/section";

export default function OrdersPage() {
  return (
    <Page path="/orders">
      <OrderList />
      <Section title="Try saying">
        <Phrases phrases={["open order forty two", "cancel my last order"]} />
      </Section>
    </Page>
  );
}
