"use client";

import Link from "next/link";
import { ActionButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { useVoiceContext } from "@/lib/navai";
import { useOrders } from "@/lib/shop/browser";
import { describeItems } from "@/lib/shop/cart";
import { formatDate, MAX_ORDERS, type Order } from "@/lib/shop/orders";
import { formatPrice } from "@/lib/shop/products";
import { Empty } from "./empty";
import { Receipt } from "./receipt";

const BADGES = { placed: "default", delivered: "secondary", cancelled: "outline" } as const;

const PROGRESS = {
  placed: "Your parcel is being packed. You can still cancel.",
  delivered: "Your parcel has arrived.",
  cancelled: "Nothing will be sent or charged.",
};

function Status({ status }: Pick<Order, "status">) {
  return (
    <Badge variant={BADGES[status]} className="capitalize">
      {status}
    </Badge>
  );
}

export function OrderList() {
  const orders = useOrders();
  useVoiceContext("orders", orders);
  if (!orders) return null;

  return (
    <div className="space-y-4">
      <ul className="space-y-3">
        {orders.map(({ id, date, status, items, total }) => (
          <li key={id}>
            <Link href={`/orders/${id}`} className="card block space-y-1 hover:border-brand">
              <div className="flex items-center gap-3">
                <h2 className="font-semibold">Order {id}</h2>
                <Status status={status} />
                <span className="ml-auto font-medium tabular-nums">{formatPrice(total)}</span>
              </div>
              <p className="text-sm text-muted-foreground">
                {formatDate(date)} · {describeItems(items)}
              </p>
            </Link>
          </li>
        ))}
      </ul>
      <p className="text-sm text-muted-foreground">
        Open an order for its invoice. This browser keeps your latest {MAX_ORDERS} orders.
      </p>
    </div>
  );
}

export function OrderDetails({ id }: { id: number }) {
  const orders = useOrders();
  const order = orders?.find((each) => each.id === id);
  useVoiceContext("order", order);
  if (!orders) return null;

  if (!order) {
    return (
      <Empty title="You have no order with this number">
        <Button asChild>
          <Link href="/orders">See what you have ordered</Link>
        </Button>
      </Empty>
    );
  }

  return (
    <div className="space-y-4">
      <div className="flex min-h-10 flex-wrap items-center gap-3">
        <Status status={order.status} />
        <span className="mr-auto text-sm text-muted-foreground">{formatDate(order.date)}</span>
        {order.status === "placed" && (
          <ActionButton
            action="cancel_order"
            payload={{ id }}
            className="button-quiet not-hover:text-destructive"
          >
            Cancel order
          </ActionButton>
        )}
      </div>
      <p>
        {PROGRESS[order.status]}{" "}
        <Link href="/help#returns" className="link">
          Returns and shipping
        </Link>
      </p>
      <h2 className="pt-2 font-semibold">Invoice</h2>
      <Receipt items={order.items} total={order.total} />
    </div>
  );
}
