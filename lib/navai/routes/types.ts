import type { AccessRule } from "../access";
import type { Schema } from "../schema";

export type NavaiRoute = AccessRule & {
  /** What visitors call the page. */
  name: string;
  /** The heading, the tab's title and the link, where they differ from the name. */
  title?: string;
  /**
   * Starts with a slash, or with `https://` for another site. A segment written `[id]`, `:id`,
   * `[...rest]` or `[[...rest]]` is a parameter. It may end in a `?query` or a `#fragment`.
   */
  path: string;
  description: string;
  /** Other names for the page, in any language. */
  synonyms?: string[];
  /** A few things that visitors might say when they want this page. */
  examples?: string[];
  /** A zod schema for each parameter that needs checking. A catch-all's is given "a/b". */
  params?: Record<string, Schema>;
  /** A parameter's value when neither the visitor nor the open page gives one. */
  defaults?: Record<string, string>;
  /** A component for the menu link, such as one from lucide-react. The runtime never reads it. */
  icon?: unknown;
  /** `false` keeps the page out of the menu, and `true` links a record's page too. */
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
