import { segmentsOf } from "@/lib/navai/pages";
import { plainPath } from "./pages";
import { pathNames } from "./path-names";

/** Equal for names that the runtime takes for the same. */
export const keyOf = (name: string) =>
  name
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    .replace(/[\s-]+/g, " ");

type Claim = { path: string; names: string[]; rank: number };

/** A name for each path, which no other has and which is not `taken`. */
export function uniqueNames(pages: { path: string; title?: string }[], taken: string[]) {
  const claims = pages.map(({ path, title }): Claim => {
    const [own, ...longer] = pathNames(path);
    const segments = segmentsOf(plainPath(path));
    const above = segments.map((_, at) => pathNames(`/${segments.slice(0, at).join("/")}`)[0]);
    // /blog/[slug] beside /blog.
    const isDetail = segments.at(-1)?.startsWith("[") && above.includes(own);
    const names = [title ?? own, own, isDetail ? `${own} detail` : own, ...longer];
    // Of two that claim a name, the one whose path says it keeps it, and then the higher one.
    const rank = segments.length + (names[0] === own ? 0 : 100);
    return { path, names: [...new Set(names)], rank };
  });

  const used = new Set(taken.map(keyOf));
  const names = new Map<string, string>();
  function give({ path }: Claim, name: string) {
    used.add(keyOf(name));
    names.set(path, name);
  }

  for (let open = claims; open.length; open = open.filter(({ path }) => !names.has(path))) {
    const wanted = open.map((claim) => {
      const name = claim.names.shift() ?? "";
      return { claim, name, key: keyOf(name) };
    });
    for (const { claim, name, key } of wanted) {
      const rivals = wanted.filter((other) => other.key === key && other.claim !== claim);
      const wins = rivals.every((other) => claim.rank < other.claim.rank);
      if (wins && !used.has(key)) give(claim, name);
      else if (!claim.names.length) give(claim, numbered(name, used));
    }
  }
  return names;
}

function numbered(name: string, used: Set<string>): string {
  let free = name;
  for (let count = 2; used.has(keyOf(free)); count++) free = `${name} ${count}`;
  return free;
}
