// Sample shop: while this line is here, `npm run new` replaces the page with a plain one.
import { MessageCircle, MousePointerClick, Search } from "lucide-react";
import Link from "next/link";
import { SetupHint } from "@/components/account/setup-hint";
import { Button } from "@/components/ui/button";
import { Card, CardContent, CardDescription, CardHeader, CardTitle } from "@/components/ui/card";
import { Phrases } from "@/components/ui/phrases";
import { listedAt } from "@/lib/pages/listed";
import { linksFor, titleOf } from "@/lib/pages/menu";
import { routes } from "@/lib/routes";

const WAVE = [12, 22, 40, 28, 58, 84, 48, 100, 68, 36, 76, 52, 26, 42, 18, 10];

// The route list may be another than the sample's, and every phrase shown must work.
const ifListed = (path: string, ...phrases: string[]) =>
  routes.some((route) => route.path === path) ? phrases : [];

const links = linksFor(null, routes).filter(({ path }) => path !== "/");
const examples = links.flatMap(({ examples = [] }) => examples.slice(0, 1));
const hasShop = links.some(({ path }) => path === "/products");

const WAYS = [
  {
    Icon: MessageCircle,
    title: "Ask in your own words",
    text: "No commands to learn. If it is unsure, it asks.",
    phrases: [...examples, ...links.map(({ name }) => `go to ${name}`)].slice(0, 3),
  },
  {
    Icon: Search,
    title: "Name a record",
    text: "It looks in your data and opens the one you mean.",
    phrases: [
      ...ifListed("/products/[id]", "show me the desk lamp"),
      ...ifListed("/orders/[id]", "open my last order", "open order forty two"),
    ],
  },
  {
    Icon: MousePointerClick,
    title: "Work the page",
    text: "Any button, link or field, with no code of yours.",
    phrases: ["show numbers", ...(hasShop ? ["click browse the shop"] : []), "what can I say?"],
  },
].filter(({ phrases }) => phrases.length);

export default async function Home() {
  const home = (await listedAt("/"))?.route;

  return (
    <div className="space-y-8">
      <div className="flex items-center justify-between gap-10">
        <div className="space-y-4">
          <h1 className="text-sm font-medium text-brand">{home ? titleOf(home) : "Home"}</h1>
          <p className="text-4xl font-semibold tracking-tighter text-balance sm:text-5xl">
            Speak, and the page changes.
          </p>
          <p className="max-w-lg text-lg text-pretty text-muted-foreground">
            A Next.js starter whose visitors get around by voice. Press the microphone and say a
            phrase below, or type it, or click it.
          </p>
          {hasShop && (
            <Button asChild>
              <Link href="/products" prefetch={false}>
                Browse the shop
              </Link>
            </Button>
          )}
        </div>
        <div aria-hidden className="flex h-28 items-center gap-1.5 max-xl:hidden">
          {WAVE.map((height) => (
            <span
              key={height}
              className="w-1.5 rounded-full bg-primary"
              style={{ height: `${height}%`, opacity: 0.3 + height / 140 }}
            />
          ))}
        </div>
      </div>
      <div className="grid gap-4 lg:auto-cols-fr lg:grid-flow-col">
        {WAYS.map(({ Icon, title, text, phrases }) => (
          <Card key={title}>
            <CardHeader>
              <CardTitle>
                <h2 className="flex items-center gap-2">
                  <Icon className="size-4.5 shrink-0 text-brand" /> {title}
                </h2>
              </CardTitle>
              <CardDescription>{text}</CardDescription>
            </CardHeader>
            <CardContent className="lg:*:flex-col">
              <Phrases phrases={phrases} />
            </CardContent>
          </Card>
        ))}
      </div>
      <SetupHint />
    </div>
  );
}
