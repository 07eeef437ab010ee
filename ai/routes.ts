import {
  CircleHelp,
  House,
  IdCard,
  Lock,
  Package,
  Settings,
  ShieldCheck,
  ShoppingCart,
  Store,
  Truck,
  UserRound,
} from "lucide-react";
import { z } from "zod";
import type { NavaiRoute } from "@/lib/navai";
import { PRODUCT_IDS } from "@/lib/shop/products";

// Each entry is a voice target, a page, a menu link and a sitemap entry. See docs/routes.md.
export const NAVAI_ROUTE_ITEMS: NavaiRoute[] = [
  {
    name: "home",
    path: "/",
    description: "What this app is, and phrases to try.",
    synonyms: ["home page", "main page", "inicio"],
    icon: House,
  },
  // Sample shop: start
  {
    name: "products",
    path: "/products",
    description: "Everything for sale, with prices, search and filters.",
    synonyms: ["shop", "store", "catalog", "productos", "tienda"],
    examples: ["what is for sale"],
    icon: Store,
  },
  {
    name: "product",
    path: "/products/[id]",
    description: "One product, with its price and details.",
    synonyms: ["producto"],
    params: { id: z.enum(PRODUCT_IDS) },
  },
  {
    name: "cart",
    path: "/cart",
    description: "What you are about to buy.",
    synonyms: ["shopping cart", "basket", "checkout", "carrito"],
    examples: ["I would like to check out"],
    icon: ShoppingCart,
  },
  {
    name: "orders",
    path: "/orders",
    description: "Your past purchases and their invoices.",
    synonyms: ["order history", "purchases", "pedidos"],
    examples: ["where are my invoices", "track my parcel"],
    icon: Package,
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
    examples: ["I have a new address"],
    icon: UserRound,
  },
  // Sample shop: end
  {
    name: "settings",
    path: "/settings",
    description: "The theme, the microphone and how voice behaves.",
    synonyms: ["preferences", "options", "ajustes", "configuración"],
    examples: ["use another microphone"],
    icon: Settings,
  },
  // Sample shop: start
  {
    name: "account",
    path: "/settings/account",
    description: "Who is signed in, and with which roles.",
    synonyms: ["account settings", "cuenta"],
    icon: IdCard,
  },
  {
    name: "privacy",
    path: "/settings/privacy",
    description: "Where your audio and text go, and what this browser stores.",
    synonyms: ["privacy settings", "privacidad"],
    icon: Lock,
  },
  {
    name: "help",
    path: "/help",
    description: "What you can say, and answers to common questions.",
    synonyms: ["support", "ayuda"],
    examples: ["I have a question"],
    icon: CircleHelp,
  },
  {
    name: "returns and shipping",
    title: "Returns",
    path: "/help#returns",
    description: "Delivery times and costs, sending something back, and refunds.",
    synonyms: ["returns", "shipping", "refunds", "return policy", "devoluciones", "envíos"],
    examples: ["how long does shipping take", "can I get a refund"],
    icon: Truck,
  },
  {
    name: "admin",
    path: "/admin",
    description: "The price list, for administrators.",
    synonyms: ["administration", "administración"],
    icon: ShieldCheck,
    roles: ["admin"],
  },
  // Sample shop: end
];
