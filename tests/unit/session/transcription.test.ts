import { expect, test } from "vitest";
import { transcriptionFor } from "@/lib/navai/realtime/transcription";

const pages = (...names) => names.map((name) => ({ name, path: "/", description: "" }));

test.each([
  [{ languages: ["es"] }, { language: "de" }, { languages: ["es"], keywords: ["home"] }],
  [{}, { language: "de-AT" }, { languages: ["de"], keywords: ["home"] }],
  [{}, { language: "tlh" }, { keywords: ["home"] }],
  [{ languages: ["es"] }, { transcriptionModel: "whisper-1" }, { language: "es" }],
  [{ languages: ["es", "en"] }, { transcriptionModel: "gpt-4o-transcribe" }, {}],
])("the secret %j and the settings %j give the hints %j", (secret, settings, hints) => {
  const model = settings.transcriptionModel ?? "gpt-transcribe";
  expect(transcriptionFor(secret, settings, pages("home"))).toEqual({ model, ...hints });
});

test("keywords are the first fifty names that are short, plain lines", () => {
  const many = Array.from({ length: 500 }, (_, index) => `page ${index}`);
  const routes = pages("a <b>", "two\nlines", "x".repeat(41), "page 0", ...many);
  expect(transcriptionFor({}, {}, routes).keywords).toEqual(many.slice(0, 50));
});
