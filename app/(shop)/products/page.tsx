import { Catalog } from "@/components/shop/catalog";
import { Page } from "@/components/ui/page";
import { Phrases } from "@/components/ui/phrases";

export default function ProductsPage() {
  return (
    <Page path="/products">
      <Phrases phrases={["search for headphones", "add a lamp to my cart"]} />
      <Catalog />
    </Page>
  );
}
