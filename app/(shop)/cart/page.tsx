import { Cart } from "@/components/shop/cart";
import { Page } from "@/components/ui/page";
import { Phrases } from "@/components/ui/phrases";
import { Section } from "@/components/ui/section";

export default function CartPage() {
  return (
    <Page path="/cart">
      <Cart />
      <Section title="Try saying">
        <Phrases phrases={["add two notebooks to my cart", "place my order"]} />
      </Section>
    </Page>
  );
}
