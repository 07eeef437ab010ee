/** Words and phrases with commas between them. "(can|could) you" stands for both. */
type List = string;

/** What a question wants: the page's parts, a number, a price, a value or a section's text. */
export type QuestionKind = "overview" | "count" | "price" | "value" | "read";

export type QuestionLanguage = {
  /** `{what}` is the thing asked about. The kinds are tried in the order given. */
  phrases: Record<QuestionKind, List>;
  /** What may come before that thing, and after its first word, and be no part of its label. */
  before: List;
  after: List;
  /** What stands for the page's own subject: "how much is it". */
  itself: List;
  /** Labels of a price, the one that settles the matter first. */
  prices: List;
  /** How a list prints its size: "All (5)", "57 results", "1–10 of 57", "page 1 of 6". */
  all: List;
  rows: List;
  of: List;
  pages: List;
  replies: {
    notSaid: string;
    several(count: number): string;
    closed(title: string): string;
    parts(names: string): string;
    /** For the reader's own words for a field's state. */
    states?: Record<"on" | "off" | "mixed" | "(empty)", string>;
  };
};
