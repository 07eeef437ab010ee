import { UserFacingError } from "../functions/errors";

export const fold = (text: string) =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}+#]+/gu, " ")
    .trim();

/** The one item that `said` names, wholly or in part. Throws rather than guess between two. */
export function pick<Item extends { label: string }>(said: string, items: Item[], kind: string) {
  const wanted = fold(said);
  const tests = [
    (label: string) => label === said,
    (label: string) => fold(label).replaceAll(" ", "") === wanted.replaceAll(" ", ""),
    (label: string) => ` ${fold(label)} `.includes(` ${wanted} `),
  ];
  const found = tests
    .map((test) => items.filter(({ label }) => test(label)))
    .find((matches) => matches.length);
  if (found?.length === 1) return found[0]!;
  const labels = (found ?? items).slice(0, 20).map(({ label }) => label);
  throw new UserFacingError(`${kind} must be one of: ${labels.join(", ")}.`);
}
