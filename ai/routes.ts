import { z } from "zod"; // Sample shop
import type { NavaiRoute } from "@/lib/navai";
import { PRODUCT_IDS } from "@/lib/shop/products"; // Sample shop

// Each entry is a voice target, a page, a menu link and a sitemap entry. See docs/routes.md.
export const NAVAI_ROUTE_ITEMS: NavaiRoute[] = [
  {
    name: "home",
    path: "/",
    description: "What this app is, and phrases to try.",
    synonyms: ["home page", "main page", "inicio"],
  },

  // Sample shop: from here to the end of the list.
  {
    name: "products",
    path: "/products",
    description: "Everything for sale, with search and filters.",
    synonyms: ["shop", "store", "catalog", "productos", "tienda"],
  },
  {
    name: "product",
    path: "/products/[id]",
    description: "One product and its price.",
    synonyms: ["producto"],
    params: { id: z.enum(PRODUCT_IDS) },
  },
  {
    name: "cart",
    path: "/cart",
    description: "What you are about to buy.",
    synonyms: ["shopping cart", "basket", "checkout", "carrito"],
  },
  {
    name: "orders",
    path: "/orders",
    description: "Your past purchases and their invoices.",
    synonyms: ["order history", "purchases", "pedidos"],
  },
  {
    name: "order",
    path: "/orders/[id]",
    description: "One order, by its number.",
    synonyms: ["pedido"],
    params: { id: z.coerce.number().int().positive() },
  },
  {
    name: "profile",
    path: "/profile",
    description: "Your name, email and delivery details.",
    synonyms: ["personal details", "perfil"],
  },
  {
    name: "settings",
    path: "/settings",
    description: "The theme, the microphone and how voice behaves.",
    synonyms: ["preferences", "options", "ajustes", "configuración"],
  },
  {
    name: "account",
    path: "/settings/account",
    description: "Who is signed in, and with which roles.",
    synonyms: ["account settings", "cuenta"],
  },
  {
    name: "privacy",
    path: "/settings/privacy",
    description: "Where your audio goes and what this browser stores.",
    synonyms: ["privacy settings", "privacidad"],
  },
  {
    name: "help",
    path: "/help",
    description: "What you can say, and answers to common questions.",
    synonyms: ["support", "ayuda"],
  },
  {
    name: "admin",
    path: "/admin",
    description: "The price list, for administrators.",
    synonyms: ["administration", "administración"],
    roles: ["admin"],
  },
];
