import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { agent } from "@/ai/agent";
import { joinSamples, SAMPLE_RATE } from "@/lib/navai/on-device/resample";
import { visit } from "@/scripts/try/visit";
import { samplesIn } from "@/tests/support/ears";

vi.setConfig({ testTimeout: 90_000 });

const routes = [
  { name: "store", path: "/store", description: "Spare parts." },
  {
    name: "gate",
    path: "/gates/[id]",
    description: "One gate.",
    params: { id: z.coerce.number().int().positive() },
  },
];

const clip = (name) => samplesIn(readFileSync(`tests/support/speech/${name}.wav`));

/** Each part is a clip's name, samples, or seconds of silence. The real models hear them. */
function hear(parts, state = {}, list = routes) {
  const samples = parts.map((part) => {
    if (typeof part === "number") return new Float32Array(part * SAMPLE_RATE);
    return typeof part === "string" ? clip(part) : part;
  });
  return visit(
    { user: null, agent, routes: list, functions: [] },
    { wav: joinSamples(samples), ...state },
  );
}

const answer = (...parts) => hear(parts, { confirming: true });

test("a yes approves, a no cancels, and a yeah is asked about", async () => {
  expect(await answer("yes")).toMatchObject({ approved: true });
  expect(await answer("no")).toMatchObject({ approved: false });
  expect(await answer("yeah")).toMatchObject({ approved: null, replies: ["Say yes or no."] });
});

test("a yes that answers other talk approves nothing", async () => {
  const outcome = await answer("i-was-at-home-all-day", 0.5, "yes");
  expect(outcome).toMatchObject({ approved: null, replies: ["Say yes or no."] });
});

test("a digit answers the question for one, and another word does not", async () => {
  expect(await hear(["eight"], { after: "open gate" })).toMatchObject({ opened: ["/gates/8"] });
  expect(await hear(["yeah"], { after: "open gate" })).toMatchObject({ opened: [] });
});

test("a bare stop does not open the store", async () => {
  expect(await hear(["stop"])).toMatchObject({
    heard: [expect.stringMatching(/^stop/i)],
    opened: [],
    offered: [],
  });
});

test("a word that is misheard at some moments of a frame opens no other page", async () => {
  const list = [
    { name: "orders", path: "/orders", description: "Past purchases and their invoices." },
    { name: "settings", path: "/settings", description: "The theme, and how voice behaves." },
  ];
  const opened = [];
  for (let offset = 0; offset < 512; offset += 32) {
    const parts = [0.5, new Float32Array(offset), "where-are-my-invoices"];
    opened.push(...(await hear(parts, {}, list)).opened);
  }
  expect(new Set(opened)).toEqual(new Set(["/orders"]));
  expect(opened.length).toBeGreaterThanOrEqual(12);
});
