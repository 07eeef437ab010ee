"use client";

import Link from "next/link";
import { useState } from "react";
import { z } from "zod";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/input";
import { useVoiceAction, useVoiceContext } from "@/lib/navai";
import { CATEGORIES, formatPrice, PRODUCTS, searchProducts } from "@/lib/shop/products";
import { AddToCart } from "./add-to-cart";
import { ProductArt } from "./product-art";

const filterSchema = z.object({
  query: z.string().max(100).default(""),
  category: z.enum([...CATEGORIES, "all"]).default("all"),
  maxPrice: z.number().positive().optional(),
});
type Filter = z.infer<typeof filterSchema>;

const EVERYTHING = filterSchema.parse({});

const matching = ({ query, category, maxPrice = Infinity }: Filter) =>
  searchProducts(query).filter(
    (id) => [PRODUCTS[id].category, "all"].includes(category) && PRODUCTS[id].price <= maxPrice,
  );

export function Catalog() {
  const [filter, setFilter] = useState(EVERYTHING);
  const shown = matching(filter);

  function show(next: Filter): string {
    setFilter(next);
    const names = matching(next).map((id) => PRODUCTS[id].name);
    return names.length ? `Showing ${names.join(", ")}.` : "No product matches.";
  }

  useVoiceAction("filter_products", {
    description: "Searches and filters the products on this page. Replaces the last filter.",
    input: filterSchema,
    phrases: [
      "show {category} products",
      "search for {query}",
      "search {query}",
      "find {query}",
      "filter by {category}",
      "show products under {maxPrice} dollars",
      "show products under {maxPrice}",
      "clear the filters",
      "clear the search",
    ],
    run: show,
  });
  useVoiceContext(
    "shown_products",
    shown.map((id) => ({ id, name: PRODUCTS[id].name, price: PRODUCTS[id].price })),
  );

  return (
    <div className="space-y-4">
      <div role="search" className="flex flex-wrap gap-2">
        <Input
          type="search"
          aria-label="Search products"
          placeholder="Search products"
          maxLength={100}
          className="flex-1 basis-72"
          value={filter.query}
          onChange={(event) => show({ ...filter, query: event.target.value })}
        />
        {(["all", ...CATEGORIES] as const).map((category) => (
          <Button
            key={category}
            variant="outline"
            aria-pressed={filter.category === category}
            onClick={() => show({ ...filter, category })}
            className="capitalize"
          >
            {category}
          </Button>
        ))}
      </div>
      <div className="flex gap-3 text-sm">
        <p aria-live="polite" className="text-muted-foreground">
          {shown.length === 1 ? "1 product" : `${shown.length || "No"} products`}
          {filter.maxPrice && ` up to ${formatPrice(filter.maxPrice)}`}
        </p>
        {shown.length < matching(EVERYTHING).length && (
          <button type="button" className="link cursor-pointer" onClick={() => show(EVERYTHING)}>
            Clear the filters
          </button>
        )}
      </div>
      <ul className="grid grid-cols-2 gap-3 sm:gap-4 lg:grid-cols-3">
        {shown.map((id) => (
          <li key={id} className="card flex flex-col justify-between gap-3 p-3">
            <Link href={`/products/${id}`} className="group space-y-3 rounded-xl">
              <ProductArt id={id} className="aspect-3/2" />
              <div className="justify-between gap-2 px-1 sm:flex">
                <h2 className="font-medium group-hover:text-brand">{PRODUCTS[id].name}</h2>
                <p className="text-muted-foreground tabular-nums">
                  {formatPrice(PRODUCTS[id].price)}
                </p>
              </div>
            </Link>
            <AddToCart id={id} className="button-quiet max-sm:w-full" />
          </li>
        ))}
      </ul>
    </div>
  );
}
