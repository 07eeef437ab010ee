import { z } from "zod";
import { itemsSchema } from "./cart";
import { parseStored } from "./stored";

export const ORDERS_COOKIE = "shop-orders";

/** This many of the largest possible order fit in a cookie's 4,096 bytes. */
export const MAX_ORDERS = 10;

const orderSchema = z.object({
  id: z.int().min(1).max(999_999_999),
  date: z.iso.date(),
  status: z.enum(["placed", "delivered", "cancelled"]),
  items: itemsSchema,
  total: z.number().nonnegative(),
});
export type Order = z.infer<typeof orderSchema>;

const SAMPLE_ORDERS: Order[] = [
  { id: 42, date: "2026-03-14", status: "placed", items: { lamp: 1, notebook: 2 }, total: 72 },
  { id: 41, date: "2026-02-02", status: "delivered", items: { backpack: 1 }, total: 85 },
  { id: 40, date: "2026-01-09", status: "delivered", items: { radio: 1, plant: 1 }, total: 82 },
];

/** Newest first. A new visitor gets the samples, and a damaged order costs only itself. */
export const parseOrders = (stored?: string): Order[] =>
  parseStored(stored, z.array(z.unknown()))?.flatMap(
    (order) => orderSchema.safeParse(order).data ?? [],
  ) ?? SAMPLE_ORDERS;

export const formatDate = (date: string) =>
  new Date(date).toLocaleDateString("en-US", { dateStyle: "medium", timeZone: "UTC" });
