// Next.js has no way to ask whether a page has loaded or called `notFound()`, so its boundaries are
// read from React's tree. Should their shape change, every page counts as open once it is drawn.

type Fiber = {
  tag: number;
  child: Fiber | null;
  sibling: Fiber | null;
  return: Fiber | null;
  stateNode: { current?: Fiber; state?: { triggeredStatus?: number; redirect?: string } } | null;
  memoizedProps: { parallelRouterKey?: string; loading?: unknown } | null;
  /** For the two tags below, set while the content is hidden. */
  memoizedState: unknown;
};

const SUSPENSE = 13;
const OFFSCREEN = 22;

/** What stands where the page belongs. A parallel route's slot does not count. */
export function routerShows(): "page" | "loading" | "not found" {
  const key = Object.keys(document).find((name) => name.startsWith("__reactContainer$"));
  const root: Fiber | undefined = key && Reflect.get(document, key);
  const pending = [root?.stateNode?.current];

  while (pending.length) {
    const fiber = pending.pop();
    if (!fiber) continue;
    const { tag, memoizedState, memoizedProps, stateNode } = fiber;
    if (stateNode?.state?.triggeredStatus === 404) return "not found";
    const isLoadingFile = tag === SUSPENSE && fiber.return?.memoizedProps?.loading;
    if (stateNode?.state?.redirect || (isLoadingFile && memoizedState)) return "loading";

    const isSlot = (memoizedProps?.parallelRouterKey ?? "children") !== "children";
    const isHidden = tag === OFFSCREEN && memoizedState;
    pending.push(fiber.sibling ?? undefined, (!isSlot && !isHidden && fiber.child) || undefined);
  }
  return "page";
}
