import { StarterPage } from "@/components/shell/starter-page";
import { OrderDetails } from "@/components/shop/orders";
import { Page } from "@/components/ui/page";

export default async function OrderPage({ params }: PageProps<"/orders/[id]">) {
  const { id } = await params;
  // Next.js also sends this page a listed path such as /orders/returns.
  if (Number.isNaN(Number(id))) return <StarterPage path={`/orders/${id}`} />;

  return (
    <Page path={`/orders/${id}`} description="What you ordered, and where it stands.">
      <OrderDetails id={Number(id)} />
    </Page>
  );
}
