import { z } from "zod";
import { defineFunction, UserFacingError } from "@/lib/navai/server";
import { describeItems, totalOf } from "@/lib/shop/cart";
import { formatPrice } from "@/lib/shop/products";
import { emptyCart, readCart, readOrders, saveOrders } from "./_cookies";

export const placeOrder = defineFunction({
  description: "Orders everything in the cart.",
  phrases: ["place my order", "place an order", "order everything in my cart", "haz mi pedido"],
  public: true,
  async confirm() {
    const { items, total } = await filledCart();
    return `Order ${describeItems(items)} for ${formatPrice(total)}?`;
  },
  async run() {
    const [cart, orders] = await Promise.all([filledCart(), readOrders()]);
    const id = Math.max(0, ...orders.map((order) => order.id)) + 1;
    const date = new Date().toISOString().slice(0, 10);
    await saveOrders([{ id, date, status: "placed", ...cart }, ...orders]);
    await emptyCart();
    return { id, message: `Placed order ${id}.` };
  },
});

export const cancelOrder = defineFunction({
  description: "Cancels an order that has not been delivered: the latest, unless an id is given.",
  input: z.object({ id: z.int().positive().optional() }),
  phrases: [
    "cancel order {id}",
    "cancel order number {id}",
    "cancel my last order",
    "cancel my order",
    "cancela el pedido {id}",
  ],
  public: true,
  async confirm({ id }) {
    const { order } = await findOpenOrder(id);
    return `Cancel order ${order.id} (${describeItems(order.items)})?`;
  },
  async run({ id }) {
    const { order, orders } = await findOpenOrder(id);
    await saveOrders(orders.with(orders.indexOf(order), { ...order, status: "cancelled" }));
    return `Cancelled order ${order.id}.`;
  },
});

async function filledCart() {
  const items = await readCart();
  const total = totalOf(items);
  if (!total) throw new UserFacingError("Your cart is empty.");
  return { items, total };
}

async function findOpenOrder(id?: number) {
  const orders = await readOrders();
  const order = id ? orders.find((each) => each.id === id) : orders[0];
  if (!order) throw new UserFacingError(id ? `There is no order ${id}.` : "You have no orders.");
  if (order.status !== "placed") {
    throw new UserFacingError(`Order ${order.id} is already ${order.status}.`);
  }
  return { order, orders };
}
