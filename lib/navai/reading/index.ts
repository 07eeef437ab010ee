import { UserFacingError } from "../functions/errors";
import { excerptOf, toPassages } from "./excerpt";
import { waitForContent } from "./loading";
import { readRegions } from "./regions";
import { search } from "./search";

export type ReadRequest = { query?: string; position?: string };

export type Reading = {
  title?: string;
  /** A modal dialog was read in place of the page. */
  dialog?: true;
  text: string;
  next_position?: string;
  note?: string;
};

const MAX_TITLE_LENGTH = 200;

/** The open page as compact text: its main content, or whatever on it matches a query. */
export async function readPage(
  { query = "", position = "" }: ReadRequest,
  signal: AbortSignal,
): Promise<Reading> {
  if (!/^\d*$/.test(position)) throw new UserFacingError("position: must be a next_position");
  const isLoading = await waitForContent(signal);
  const { isDialog, content, around } = readRegions();
  const hasQuery = query.trim() !== "";
  const matches = hasQuery ? search(toPassages([...content, ...around()]), query) : [];
  const isSearch = matches.length > 0;
  // A price is seldom labelled "price", and a second try would cost another response.
  const passages = isSearch ? matches : toPassages(content.length ? content : around());

  const start = Number(position);
  if (start && start >= passages.length) {
    throw new UserFacingError("position: is past the end. Leave it out to start again.");
  }
  const { text, end } = excerptOf(passages, start);
  const hasMore = end < passages.length;
  const notes = [
    isLoading && "A part of the page may still be loading.",
    hasQuery && !isSearch && "Nothing matches the query, so this is the main content.",
    !text && "There is no text that may be read.",
    hasMore &&
      isSearch &&
      "More matches follow. Give the same query and next_position as position.",
    hasMore && !isSearch && "More follows. Give next_position as position, or a query.",
  ];
  return {
    // Next.js may set a new page's title a moment after its content.
    title: document.title.slice(0, MAX_TITLE_LENGTH) || undefined,
    dialog: isDialog || undefined,
    text,
    next_position: hasMore ? String(end) : undefined,
    note: notes.filter(Boolean).join(" ") || undefined,
  };
}
