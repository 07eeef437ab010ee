import { z } from "zod";
import { defineFunction, UserFacingError } from "@/lib/navai";
import { readCart, saveCart } from "@/lib/shop/browser";
import { describeItems, MAX_QUANTITY, totalOf } from "@/lib/shop/cart";
import { formatPrice, PRODUCT_IDS, PRODUCTS } from "@/lib/shop/products";

// With its name as a synonym, "the desk lamp" means the option `lamp`.
const synonyms = Object.fromEntries(PRODUCT_IDS.map((id) => [id, [PRODUCTS[id].name]]));
const product = z.enum(PRODUCT_IDS).meta({ synonyms });
const quantity = z.int().min(1).max(MAX_QUANTITY);

export const addToCart = defineFunction({
  description: "Adds a product to the cart.",
  input: z.object({ product, quantity: quantity.default(1) }),
  phrases: [
    "add {product} to my cart",
    "add {quantity} {product} to my cart",
    "add {product} to my basket",
    "add {quantity} {product} to my basket",
    "put {product} in my cart",
    "put {quantity} {product} in my cart",
    "add {product}",
    "add {quantity} {product}",
    "añade {product} al carrito",
    "añade {quantity} {product} al carrito",
  ],
  run({ product, quantity }) {
    const cart = readCart();
    const count = (cart[product] ?? 0) + quantity;
    if (count > MAX_QUANTITY) {
      throw new UserFacingError(`The cart holds up to ${MAX_QUANTITY} of each product.`);
    }
    saveCart({ ...cart, [product]: count });
    return `Added ${describeItems({ [product]: quantity })} to your cart.`;
  },
});

export const removeFromCart = defineFunction({
  description: "Takes a product out of the cart: all of it, unless a quantity is given.",
  input: z.object({ product, quantity: quantity.optional() }),
  phrases: [
    "remove {product} from my cart",
    "remove {quantity} {product} from my cart",
    "remove {product}",
    "remove {quantity} {product}",
    "remove all {product}",
    "quita {product} del carrito",
  ],
  run({ product, quantity = MAX_QUANTITY }) {
    const cart = readCart();
    const count = cart[product];
    if (!count) throw new UserFacingError(`${PRODUCTS[product].name} is not in your cart.`);
    saveCart({ ...cart, [product]: count > quantity ? count - quantity : undefined });
    return `Removed ${describeItems({ [product]: Math.min(count, quantity) })} from your cart.`;
  },
});

export const describeCart = defineFunction({
  description: "Says what is in the cart and what it costs.",
  phrases: ["what is in my cart", "what's in my cart", "qué hay en mi carrito"],
  readOnly: true,
  run() {
    const cart = readCart();
    const total = totalOf(cart);
    return total ? `${describeItems(cart)}: ${formatPrice(total)}.` : "Your cart is empty.";
  },
});
