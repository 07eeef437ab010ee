import Link from "next/link";
import type { ReactNode } from "react";
import { linesOf, type Items } from "@/lib/shop/cart";
import { formatPrice } from "@/lib/shop/products";
import { ProductArt } from "./product-art";

type Line = ReturnType<typeof linesOf>[number];
type Props = { items: Items; total: number; controls?(line: Line): ReactNode };

export function Receipt({ items, total, controls }: Props) {
  return (
    <div className="card py-1">
      <ul>
        {linesOf(items).map((line) => (
          <li key={line.id} className="flex items-center gap-4 border-b py-4">
            <ProductArt id={line.id} className="size-16" />
            <div className="flex flex-1 justify-between gap-x-4 gap-y-1 max-sm:flex-col sm:items-center">
              <Link href={`/products/${line.id}`} className="font-medium hover:text-brand">
                {line.name}
              </Link>
              {controls?.(line) ?? <span className="text-muted-foreground">× {line.quantity}</span>}
            </div>
            <span className="text-right tabular-nums sm:w-20">{formatPrice(line.amount)}</span>
          </li>
        ))}
      </ul>
      <p className="flex justify-between py-4 text-lg font-semibold">
        Total <span className="tabular-nums">{formatPrice(total)}</span>
      </p>
    </div>
  );
}
