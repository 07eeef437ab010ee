import { UserFacingError } from "../../functions/errors";
import { pagerOf } from "../../understanding/on-page/pager";
import { isCalled, mentions } from "../../understanding/on-page/speech";
import type { Control } from "../../understanding/on-page/types";
import { waitFor } from "../actions/wait";
import { textsOf } from "../element/text";
import type { Operator } from "../operator";
import { survey } from "../survey";

const MAX_TURNS = 50;
/** The next page may come from a server. */
const PAGE_MS = 4000;
/** How far above its buttons a pager says "Page 2 of 9". */
const TEXT_DEPTH = 3;

/** The pager as it stands, with what it says of the open page and of their count. */
function readPager() {
  const all = survey();
  const pager = pagerOf(all.map(({ control }) => control));
  const foundOf = (control?: Control) => all.find((each) => each.control === control);
  let box = foundOf(
    pager.toward("next") ?? pager.toward("previous") ?? [...pager.numbered.values()][0],
  )?.element;
  let numbers: number[] = [];
  const told: string[] = [];
  for (let up = 0; box?.parentElement && up < TEXT_DEPTH && !numbers.length; up++) {
    box = box.parentElement;
    const marked = box.querySelector('[aria-current="page"], [aria-current="true"]')?.textContent;
    told.push(...textsOf(box));
    const text =
      marked ?? told.find((each) => mentions(each.split(" ")[0], "page") && /\d/.test(each));
    numbers = text?.match(/\d+/g)?.map(Number) ?? [];
  }
  const [page, count] = numbers;
  const rows = all.flatMap(({ control }) => (control.position && control.context) || []);
  // A form in steps has Next too, and must not be run through.
  const isOfList =
    page !== undefined ||
    pager.numbered.size > 0 ||
    all.some(({ control }) => control.column) ||
    [pager.toward("next"), pager.toward("previous")].some((each) => each && isCalled(each, "page"));
  return {
    ...pager,
    foundOf,
    isOfList,
    page,
    count,
    view: pager.exists && `${page} ${told} ${rows}`,
  };
}

/** `text` is a number, "next", "previous", "first" or "last". */
export async function turnPage(text: string, { say, perform }: Operator): Promise<string> {
  let pager = readPager();
  let reply = "";
  async function turn(control?: Control): Promise<boolean> {
    const [found, before] = [pager.foundOf(control), pager.view];
    if (!found) return false;
    reply = await perform(found, { action: "press" }, { onlyLooks: true });
    const { isOfList } = pager;
    return waitFor(
      () => !!(pager = readPager()).view && pager.view !== before,
      isOfList ? PAGE_MS : undefined,
    );
  }
  async function turnToEnd(end: "first" | "last") {
    if (await turn(pager.toward(end))) return;
    const way = end === "first" ? "previous" : "next";
    for (let turns = 0; turns < MAX_TURNS && (await turn(pager.toward(way))); turns++);
  }

  const wanted = text === "first" ? 1 : text === "last" ? (pager.count ?? NaN) : Number(text);
  const noSuchPage = new UserFacingError(say.noSuchPage);
  if (!pager.exists || wanted < 1 || wanted > (pager.count ?? Infinity)) throw noSuchPage;

  if (text === "next" || text === "previous") {
    const beside = pager.numbered.get((pager.page ?? NaN) + (text === "next" ? 1 : -1));
    await turn(pager.toward(text) ?? beside);
  } else if (!pager.isOfList) throw noSuchPage;
  else if (text === "last" && (pager.toward(text) || Number.isNaN(wanted))) await turnToEnd(text);
  else if (!Number.isInteger(wanted)) throw noSuchPage;
  else if (pager.page !== wanted && !(await turn(pager.numbered.get(wanted)))) {
    // Where the pager does not say which page is open, they are counted from the first.
    if (pager.page === undefined || wanted === 1) await turnToEnd("first");
    let page = pager.page ?? 1;
    for (let turns = 0; turns < MAX_TURNS && page !== wanted; turns++) {
      const step = Math.sign(wanted - page);
      if (!(await turn(pager.numbered.get(wanted) ?? pager.toward(step > 0 ? "next" : "previous"))))
        break;
      page = pager.page ?? page + step;
    }
    if (page !== wanted) throw new UserFacingError(`${say.noSuchPage} ${say.onPage(page)}`);
    return say.onPage(page);
  }
  if (!reply && pager.page !== wanted) throw noSuchPage;
  return pager.page === undefined ? reply : say.onPage(pager.page);
}
