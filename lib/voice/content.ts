export { routes } from "@/lib/routes";

// A leading underscore marks a helper.
export const moduleLoaders = import.meta.glob(
  ["**/*.{ts,tsx}", "!**/_*", "!**/_*/**", "!**/*.{d,test,spec}.*"],
  { base: "../../ai/functions/client" },
);
