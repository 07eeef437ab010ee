import { Cart } from "@/components/shop/cart";
import { Page } from "@/components/ui/page";
import { Phrases } from "@/components/ui/phrases";

export default function CartPage() {
  return (
    <Page path="/cart">
      <Phrases phrases={["add two notebooks to my cart", "place my order"]} />
      <Cart />
    </Page>
  );
}
