import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { joinSamples, SAMPLE_RATE } from "@/lib/navai/on-device/resample";
import { judge } from "@/lib/navai/understanding/judge";
import { loadEars, samplesIn, transcribe } from "@/tests/support/ears";
import { outcome, route } from "../understanding/support";

const control = (kind, name, more = {}) => ({ id: name, kind, name, place: "main", ...more });
const PAGE = [
  control("tab", "Active"),
  control("tab", "Archived"),
  control("button", "Delete"),
  control("button", "Borders"),
];
const MENU = control("button", "More", { opens: "menu", expanded: false });
const routes = [route("home", "/"), route("orders", "/orders")];

let ears;
let context;

beforeAll(async () => {
  ears = await loadEars(async (text) => judge(text, context));
}, 60_000);

async function hear(clip, page, seconds = 0.3) {
  const controls = { read: () => page, hasNumbers: false };
  context = { routes, functions: [], spoken: true, controls };
  const speech = samplesIn(readFileSync(`tests/support/speech/${clip}.wav`));
  const pause = new Float32Array(Math.round(seconds * SAMPLE_RATE));
  const [{ text, ...doubts }] = await transcribe(ears, joinSamples([pause, speech]));
  return outcome(text, { ...context, ...doubts });
}

const using = (request) => ["use_control", expect.objectContaining(request)];

test.each([0.3, 0.41, 0.522])(
  "a misheard name is found among the controls, %d seconds in",
  async (seconds) => {
    const chosen = using({ control: "Archived" });
    expect(await hear("click-archived", [...PAGE, MENU], seconds)).toEqual(chosen);
  },
  30_000,
);

test("a name that is not in sight presses no other, and is still looked for in menus", async () => {
  const page = [control("button", "New product"), control("button", "Reject"), MENU];
  expect(await hear("click-new-project", page)).not.toEqual(using({ control: "New product" }));
  expect(await hear("click-new-project", page.slice(1))).toEqual(using({ within: ["More"] }));
}, 30_000);

test.each(["they-click-delete", "i-was-at-home-all-day", "orders"])(
  "%s presses nothing",
  async (clip) => expect(await hear(clip, PAGE)).not.toEqual(using({})),
  30_000,
);
