import { defineFunction } from "navai-runtime";
import * as z from "navai-runtime/zod";
import { plural } from "./_words";

export const stamp = defineFunction({
  description: "Stamps some cards.",
  input: z.object({ count: z.number() }),
  phrases: ["stamp {count} cards"],
  run: ({ count }) => `Stamped ${plural(count, "card")}.`,
});
