import "server-only";
import { defineFunction } from "navai-runtime/server";

export const readFines = defineFunction({
  description: "Says what the member owes.",
  phrases: ["read my fines"],
  run: (_, { user }) => `${user?.name} owes nothing.`,
});
