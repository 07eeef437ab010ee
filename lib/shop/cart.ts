import { z } from "zod";
import { PRODUCT_IDS, PRODUCTS, type ProductId } from "./products";
import { parseStored } from "./stored";

export const CART_COOKIE = "shop-cart";
export const MAX_QUANTITY = 99;

/** Stored as `{"lamp":2}`. */
export const itemsSchema = z.partialRecord(z.enum(PRODUCT_IDS), z.int().min(1).max(MAX_QUANTITY));
export type Items = z.infer<typeof itemsSchema>;

export const parseCart = (stored?: string): Items => parseStored(stored, itemsSchema) ?? {};

export const linesOf = (items: Items) =>
  (Object.entries(items) as [ProductId, number][]).map(([id, quantity]) => {
    return { id, name: PRODUCTS[id].name, quantity, amount: PRODUCTS[id].price * quantity };
  });

export const totalOf = (items: Items) => linesOf(items).reduce((sum, line) => sum + line.amount, 0);

/** "2 × Desk lamp, 1 × Kitchen radio" */
export const describeItems = (items: Items) =>
  linesOf(items)
    .map(({ name, quantity }) => `${quantity} × ${name}`)
    .join(", ");
