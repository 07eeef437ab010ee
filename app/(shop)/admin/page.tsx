import { Page } from "@/components/ui/page";
import { Section } from "@/components/ui/section";
import { formatPrice, PRODUCTS } from "@/lib/shop/products";

// The roles in ai/routes.ts guard this page. It needs no check of its own.
export default function AdminPage() {
  return (
    <Page path="/admin">
      <Section title="Price list">
        <table className="w-full text-left text-sm [&_:is(td,th)]:py-2.5">
          <thead className="text-muted-foreground">
            <tr>
              <th>Product</th>
              <th>Category</th>
              <th className="text-right">Price</th>
            </tr>
          </thead>
          <tbody>
            {Object.values(PRODUCTS).map(({ name, category, price }) => (
              <tr key={name} className="border-t">
                <td className="font-medium">{name}</td>
                <td className="text-muted-foreground capitalize">{category}</td>
                <td className="text-right tabular-nums">{formatPrice(price)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Section>
    </Page>
  );
}
