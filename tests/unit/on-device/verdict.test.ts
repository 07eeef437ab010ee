import { expect, test } from "vitest";
import { checkVerdict } from "@/lib/navai/on-device/verdict";

const takeWith = (fits) => ({
  speechScore: 0,
  fit: async (words, floor) => fits[words.toLowerCase()] ?? floor,
});

/** How well each phrase fits the `whole` sound, its loudest part (`close`), and that part `bright`. */
async function check({
  text,
  written,
  whole,
  close = whole,
  bright = close,
  isNoisy = true,
  amidTalk,
  faint,
}) {
  const heard = await checkVerdict(
    {
      sound: { clearMs: faint ? 0 : 256, amidTalk },
      closeUp: { audio: close, bright, isNoisy, loudMs: 256 },
      whole: takeWith(whole),
      transcript: { text, score: Math.max(...Object.values(whole)) },
      isFaint: faint,
      isInvented: faint,
      take: async (fits) => takeWith(fits),
    },
    written,
  );
  return heard?.doubted ? `ask: ${heard.text}` : heard?.text;
}

const yes = { text: "Yes.", written: "yes", whole: { yes: -0.1 } };
const yeah = { text: "Yeah.", written: "casual", whole: { yeah: -0.2, yes: -3 } };
const covered = { ...yeah, bright: { yes: -0.1, yeah: -5 } };
const please = { text: "Yes, please.", written: "yes" };

test.each([
  ["a clear yes approves", yes, "Yes."],
  ["but not amid talk", { ...yes, amidTalk: true }, "ask: Yes."],
  ["nor from a sound that may be no speech", { ...yes, faint: true }, "ask: Yes."],
  ["nor if it sounds as much like yeah", { ...yes, whole: { yes: -1, yeah: -1 } }, "ask: Yes."],
  ["a yeah is asked about", yeah, "ask: Yeah."],
  ["but not amid talk", { ...yeah, amidTalk: true }, ""],
  ["nor when it was written for noise", { ...yeah, faint: true }, ""],
  ["a yes whose s was covered by noise approves", covered, "Yes."],
  ["but not if there was no noise", { ...covered, isNoisy: false }, "ask: Yeah."],
  ["a no that was written as yeah cancels", { ...yeah, close: { no: -0.5, yeah: -4 } }, "No."],
  [
    "a no cancels amid talk",
    { text: "No.", written: "no", whole: { no: 0 }, amidTalk: true },
    "No.",
  ],
  ["a polite yes approves", { ...please, whole: { "yes, please": -1 } }, "Yes, please."],
  [
    "unless it sounds casual",
    { ...please, whole: { "yes, please": -1, "yeah, please": -1 } },
    "ask: Yes, please.",
  ],
  [
    "a casual yes with an echo approves",
    { text: "Okay, save it.", written: "yes", whole: { "okay, save it": -1 } },
    "Okay, save it.",
  ],
  [
    "unless it sounds as much like a no",
    { text: "Okay, save it.", written: "yes", whole: { "okay, save it": -1, "no, save it": -1 } },
    "ask: Okay, save it.",
  ],
  [
    "a yes that ends as a no cancels, however clear the yes is",
    { text: "Yes, wait.", written: "no", whole: { "yes wait": -1, yes: -1.5 }, close: { yes: 0 } },
    "Yes, wait.",
  ],
  [
    "a longer casual answer does not become a yes up close",
    { text: "That's it.", written: "casual", whole: { "that's it": -1 }, close: { yes: 0 } },
    "ask: That's it.",
  ],
  [
    "another word does not become a yes up close",
    { text: "Off.", whole: { off: -0.5, yes: -3 }, bright: { yes: 0 } },
    "ask: Yes.",
  ],
  [
    "a sentence that begins with yes is talk",
    { text: "Yes, we did.", whole: { "yes we did": -1, yes: -7 }, close: { yes: 0 } },
    undefined,
  ],
])("%s", async (_, heard, expected) => {
  expect(await check(heard)).toBe(expected);
});
