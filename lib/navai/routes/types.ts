import type { AccessRule } from "../access";
import type { Schema } from "../schema";

export type NavaiRoute = AccessRule & {
  /** What visitors call the page. */
  name: string;
  /** Starts with a slash. A segment written `[id]` or `:id` is a parameter. */
  path: string;
  description: string;
  /** Other names for the page, in any language. */
  synonyms?: string[];
  /** A zod schema for each parameter that needs checking. */
  params?: Record<string, Schema>;
  /** `false` keeps the page out of the menu. */
  menu?: boolean;
};

/** A page to offer when a request is unclear. */
export type RouteChoice = { name: string; path: string };

export type NavigationPlan =
  | { ok: true; path: string }
  | {
      ok: false;
      suggestions: RouteChoice[];
      /** The page is clear, but a parameter is missing or, with a `problem`, invalid. */
      needs?: RouteChoice & { param: string; params: Record<string, string>; problem?: string };
    };
