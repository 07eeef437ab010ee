import { UserFacingError } from "../functions/errors";
import { excerptOf, toPassages } from "./excerpt";
import { readRegions } from "./regions";
import { search } from "./search";

export type ReadRequest = { query?: string; position?: string };

export type Reading = {
  title: string;
  /** A modal dialog was read in place of the page. */
  dialog?: true;
  text: string;
  next_position?: string;
  note?: string;
};

const MAX_TITLE_LENGTH = 200;

/** The open page as compact text: its main content, or whatever on it matches a query. */
export function readPage({ query = "", position = "" }: ReadRequest): Reading {
  if (!/^\d*$/.test(position)) throw new UserFacingError("position: must be a next_position");
  const isSearch = query.trim() !== "";
  const { isDialog, content, around } = readRegions();
  const passages = isSearch
    ? search(toPassages([...content, ...around()]), query)
    : toPassages(content.length ? content : around());

  const start = Number(position);
  if (start && start >= passages.length) {
    throw new UserFacingError("position: is past the end. Leave it out to start again.");
  }
  const { text, end } = excerptOf(passages, start);
  const reading: Reading = { title: document.title.slice(0, MAX_TITLE_LENGTH), text };
  if (isDialog) reading.dialog = true;
  if (end < passages.length) {
    reading.next_position = String(end);
    reading.note = isSearch
      ? "More matches follow. Give the same query and next_position as position."
      : "More follows. Give next_position as position, or a query.";
  } else if (!text) {
    reading.note = isSearch
      ? "Nothing matches. Try other words, or leave out the query."
      : "There is no text that may be read.";
  }
  return reading;
}
