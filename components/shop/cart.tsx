"use client";

import { Minus, Plus } from "lucide-react";
import Link from "next/link";
import { ActionButton } from "@/components/ui/action-button";
import { Button } from "@/components/ui/button";
import { useCart, useOrders } from "@/lib/shop/browser";
import { totalOf } from "@/lib/shop/cart";
import { Empty } from "./empty";
import { Receipt } from "./receipt";

export function Cart() {
  const cart = useCart();
  const latest = useOrders()?.[0];
  if (!cart) return null;

  const total = totalOf(cart);
  if (!total) {
    return (
      <Empty title="Your cart is empty">
        <Button asChild>
          <Link href="/products">Browse the shop</Link>
        </Button>
        {latest && (
          <Link href={`/orders/${latest.id}`} className="link text-sm">
            See your latest order, number {latest.id}
          </Link>
        )}
      </Empty>
    );
  }

  return (
    <div className="space-y-4">
      <Receipt
        items={cart}
        total={total}
        controls={({ id, name, quantity }) => (
          <div className="flex flex-wrap items-center gap-1">
            <ActionButton
              action="remove_from_cart"
              payload={{ product: id, quantity: 1 }}
              aria-label={`One fewer: ${name}`}
              className="button-quiet w-10 px-0"
            >
              <Minus className="size-4" />
            </ActionButton>
            <span className="w-7 text-center tabular-nums">{quantity}</span>
            <ActionButton
              action="add_to_cart"
              payload={{ product: id }}
              aria-label={`One more: ${name}`}
              className="button-quiet w-10 px-0"
            >
              <Plus className="size-4" />
            </ActionButton>
          </div>
        )}
      />
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="text-sm text-muted-foreground">
          This is a sample. Nothing is charged or shipped.
        </p>
        <ActionButton action="place_order">Place order</ActionButton>
      </div>
    </div>
  );
}
