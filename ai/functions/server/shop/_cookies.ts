import { cookies } from "next/headers";
import { CART_COOKIE, parseCart } from "@/lib/shop/cart";
import { MAX_ORDERS, ORDERS_COOKIE, parseOrders, type Order } from "@/lib/shop/orders";
import { COOKIE_SECONDS } from "@/lib/shop/stored";

// Cookies let the sample run with no database. A visitor can edit them, so a real shop needs one.

export const readCart = async () => parseCart((await cookies()).get(CART_COOKIE)?.value);

export const emptyCart = async () => (await cookies()).delete(CART_COOKIE);

export const readOrders = async () => parseOrders((await cookies()).get(ORDERS_COOKIE)?.value);

export async function saveOrders(orders: Order[]): Promise<void> {
  const value = JSON.stringify(orders.slice(0, MAX_ORDERS));
  (await cookies()).set(ORDERS_COOKIE, value, { maxAge: COOKIE_SECONDS, sameSite: "lax" });
}
