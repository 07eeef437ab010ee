import Link from "next/link";
import { StarterPage } from "@/components/shell/starter-page";
import { AddToCart } from "@/components/shop/add-to-cart";
import { Facts } from "@/components/shop/facts";
import { ProductArt } from "@/components/shop/product-art";
import { Badge } from "@/components/ui/badge";
import { Page } from "@/components/ui/page";
import { formatPrice, isProductId, PRODUCT_IDS, PRODUCTS } from "@/lib/shop/products";

export const generateStaticParams = () => PRODUCT_IDS.map((id) => ({ id }));

export async function generateMetadata({ params }: PageProps<"/products/[id]">) {
  const { id } = await params;
  return isProductId(id) ? { title: PRODUCTS[id].name, description: PRODUCTS[id].about } : {};
}

export default async function ProductPage({ params }: PageProps<"/products/[id]">) {
  const { id } = await params;
  // Next.js also sends this page a listed path such as /products/sale.
  if (!isProductId(id)) return <StarterPage path={`/products/${id}`} />;
  const { name, about, price, category, details } = PRODUCTS[id];

  return (
    <div className="grid items-start gap-8 lg:grid-cols-2">
      <ProductArt id={id} className="aspect-4/3 lg:aspect-square" />
      <Page title={name} description={about}>
        <p className="flex items-center gap-4">
          <span className="text-2xl font-semibold">{formatPrice(price)}</span>
          <Badge variant="outline" className="capitalize">
            {category}
          </Badge>
        </p>
        <AddToCart id={id} />
        <Facts facts={details} />
        <Link href="/help#returns" className="link text-sm">
          Returns and shipping
        </Link>
      </Page>
    </div>
  );
}
