import { Keyboard, ListPlus, Mic } from "lucide-react";
import { SetupHint } from "@/components/account/setup-hint";
import { Phrases } from "@/components/ui/phrases";
import { listedAt } from "@/lib/pages/listed";
import { linksFor, titleOf } from "@/lib/pages/menu";
import { routes } from "@/lib/routes";

const OPENERS = ["go to", "open", "show me", "take me to"];

const WAVE = [12, 22, 40, 28, 58, 84, 48, 100, 68, 36, 76, 52, 26, 42, 18, 10];

const POINTS = [
  {
    Icon: Mic,
    title: "Say it",
    text: "Start voice and ask for a page or an action. If the request is unclear, it asks first.",
  },
  {
    Icon: Keyboard,
    title: "Or type it",
    text: "The command box takes the same phrases, with no microphone and no download.",
  },
  {
    Icon: ListPlus,
    title: "Make it yours",
    text: "One entry in ai/routes.ts adds a page, its menu link and its voice target.",
  },
];

export default async function Home() {
  const home = (await listedAt("/"))?.route;
  const phrases = linksFor(null, routes)
    .filter((route) => route !== home)
    .slice(0, 6)
    .map(({ name }, index) => `${OPENERS[index % OPENERS.length]} ${name}`);

  return (
    <div className="space-y-6">
      <div className="space-y-8 rounded-3xl border bg-linear-to-br from-primary/12 to-card p-6 sm:p-10">
        <div className="flex items-center justify-between gap-10">
          <div className="space-y-3">
            <h1 className="text-sm font-semibold text-brand">{home ? titleOf(home) : "Home"}</h1>
            <p className="text-4xl font-semibold tracking-tight text-balance sm:text-5xl">
              Speak, and the page changes.
            </p>
            <p className="max-w-md text-lg text-muted-foreground">
              A Next.js starter whose visitors open pages and get things done by voice.
            </p>
          </div>
          <div aria-hidden className="flex h-32 items-center gap-1.5 max-lg:hidden">
            {WAVE.map((height) => (
              <span
                key={height}
                className="w-2 rounded-full bg-primary"
                style={{ height: `${height}%`, opacity: 0.3 + height / 140 }}
              />
            ))}
          </div>
        </div>
        <section className="space-y-3">
          <h2 className="text-sm font-semibold">Try saying, or click</h2>
          <Phrases phrases={[...phrases, "what can I say?"]} />
        </section>
      </div>
      <SetupHint />
      <div className="grid gap-4 lg:grid-cols-3">
        {POINTS.map(({ Icon, title, text }) => (
          <section key={title} className="card space-y-2">
            <h2 className="flex items-center gap-2 font-semibold">
              <Icon className="size-5 text-brand" /> {title}
            </h2>
            <p className="text-sm text-muted-foreground">{text}</p>
          </section>
        ))}
      </div>
    </div>
  );
}
