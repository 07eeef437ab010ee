import { decodeSegment, paramIn, queryOf, segmentsOf } from "./paths";
import { indexOf } from "./route-index";

type Guard = { path: string; pairs: string[] };

/** Gives the path of each guarded folder that an address could lie in, however it is spelt. */
export function guardFinder(routes: { path: string }[]) {
  // By one pair of the query, so that an address is not tried against every view of its page.
  const groups = new Map<string, Guard[]>();
  for (const { path } of routes) {
    const pairs = queryOf(path).map(([key, value]) => pairOf(key, value));
    const last = pairs[pairs.length - 1] ?? "";
    if (!groups.has(last)) groups.set(last, []);
    groups.get(last)?.push({ path: `/${segmentsOf(path).map(foldSegment).join("/")}`, pairs });
  }
  const indexes = new Map([...groups].map(([pair, group]) => [pair, indexOf(group)]));

  return (segments: string[], address: string): string[] => {
    const actual = segments.map((segment) => fold(decodeSegment(segment)));
    // A guard on "?tab" holds for any value.
    const held = new Set(
      queryOf(address).flatMap(([key, value]) => [pairOf(key, value), pairOf(key, "")]),
    );
    return ["", ...held]
      .flatMap((pair) => indexes.get(pair)?.along(actual) ?? [])
      .flatMap(({ folder, isWhole }) => {
        // A guard with a query is for one view of one page, and not for the pages under it.
        const holds = ({ pairs }: Guard) => pairs.every((pair) => isWhole && held.has(pair));
        return folder.entries.find(holds)?.path ?? [];
      });
  };
}

// On macOS and Windows the file behind /admin also answers to /Admin.
const fold = (text: string) => text.normalize().toLowerCase();

const foldSegment = (segment: string) =>
  paramIn(segment)
    ? segment
    : fold(decodeSegment(segment)).replace(/[%/?#:[]/g, encodeURIComponent);

const pairOf = (key: string, value: string) => `${key}=${fold(value.trim())}`;
