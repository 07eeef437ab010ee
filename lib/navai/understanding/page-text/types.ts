/** The built-in function that answers a question from the open page. No model is told of it. */
export const ANSWER = "answer_from_page";

/** Some of the page's text. Only the reader knows what its `source` is. */
export type Quote = { text: string; source?: unknown };

/** A value, with the label that it stands with. A lone price has an empty one. */
export type Fact = Quote & {
  label: string;
  /** What tells it from others with that label: its row's cells, and the titles above it. */
  about: string[];
  /** For a table's cell, the name of its row. */
  row?: string;
  /** For an amount of money, how much it stands out. */
  prominence?: number;
};

/** Its text is empty while it is closed. */
export type Section = Quote & { title: string };

export type PageContent = {
  title: string;
  /** The names of its main parts. */
  parts: string[];
  facts: Fact[];
  /** The first is the whole page, and has no title. */
  sections: Section[];
  /** Each text outside a table that has a digit. */
  numbered: (Quote & { about: string[] })[];
  /** How many rows its tables show, which may be one page of many. */
  rowsShown: number;
};

export type PageText = {
  /** Reads the page once at most. */
  read(): PageContent;
  /** Waits for content that is on its way. Nothing if there is none. */
  arriving(signal: AbortSignal): Promise<unknown> | undefined;
};
