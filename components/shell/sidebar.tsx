import * as lucide from "lucide-react";
import { entriesFor } from "@/lib/pages/menu";
import { routes } from "@/lib/routes";
import { Menu } from "./menu";

/** Picks the listed icons on the server, so that the browser loads no icon set. */
export function Sidebar() {
  const names = new Set(routes.flatMap(({ icon }) => (typeof icon === "string" ? icon : [])));
  const icons = Object.fromEntries([...names].map((name) => [name, iconNamed(name)]));
  return <Menu publicEntries={entriesFor(null, routes)} icons={icons} />;
}

function iconNamed(name: string) {
  const exported = name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const Icon: lucide.LucideIcon | undefined = Reflect.get(lucide, `${exported}Icon`);
  if (Icon) return <Icon />;
  if (process.env.NODE_ENV === "development") {
    console.warn(`[navai] There is no icon named "${name}". See https://lucide.dev/icons.`);
  }
}
