"use client";

import Link from "next/link";
import { ActionButton } from "@/components/ui/action-button";
import { useCart } from "@/lib/shop/browser";
import { PRODUCTS, type ProductId } from "@/lib/shop/products";

export function AddToCart({ id, className = "button" }: { id: ProductId; className?: string }) {
  const count = useCart()?.[id];
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
      <ActionButton action="add_to_cart" payload={{ product: id }} className={className}>
        Add to cart<span className="sr-only">: {PRODUCTS[id].name}</span>
      </ActionButton>
      <span aria-live="polite" className="text-sm">
        {count && (
          <Link href="/cart" className="link">
            {count} in cart
          </Link>
        )}
      </span>
    </div>
  );
}
