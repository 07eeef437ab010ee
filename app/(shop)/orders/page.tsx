import { OrderList } from "@/components/shop/orders";
import { Page } from "@/components/ui/page";
import { Phrases } from "@/components/ui/phrases";

export default function OrdersPage() {
  return (
    <Page path="/orders">
      <Phrases phrases={["open order forty two", "cancel my last order"]} />
      <OrderList />
    </Page>
  );
}
