import { execFileSync } from "node:child_process";
import { beforeEach, expect, test, vi } from "vitest";
import { copyModels, PUBLIC_MODELS } from "@/package/models";
import { enter, read, snapshot, write } from "../init/app";

const inPublic = (name) => `${PUBLIC_MODELS}/${name}`;
const MODEL = "0123456789".repeat(200_000);
const copy = () => copyModels("packed");

beforeEach(() => {
  vi.spyOn(console, "log").mockImplementation(() => {});
  enter({
    "packed/onnxruntime.js": "run();",
    "packed/model.gz": MODEL,
    "packed/LICENSES.txt": "MIT",
  });
});

test("git sees only the app's own files, and a second run is silent", async () => {
  write({ [inPublic("chair.glb")]: "own" });
  await copy();
  expect(read(inPublic("onnxruntime.js"))).toBe("/* eslint-disable */\nrun();");
  execFileSync("git", ["init", "--quiet"]);
  const seen = execFileSync("git", ["ls-files", "--others", "--exclude-standard", "public"]);
  expect(String(seen).trim()).toBe(inPublic("chair.glb"));

  await copy();
  expect(console.log).toHaveBeenCalledOnce();
});

test("parallel runs mend what an interrupted one left", async () => {
  await copy();
  const whole = snapshot();
  write({
    [inPublic("model.gz")]: MODEL.slice(0, 99),
    [inPublic("onnxruntime.js")]: "a longer script than the packaged one",
    [inPublic(".gitignore")]: "",
  });
  await Promise.all([copy(), copy(), copy()]);
  expect(snapshot()).toEqual(whole);
});

test("the app's own files of the same names stay", async () => {
  const own = { [inPublic(".gitignore")]: "*.blend\n", [inPublic("LICENSES.txt")]: "CC BY" };
  write(own);
  await copy();
  expect(snapshot()).toMatchObject(own);
});
