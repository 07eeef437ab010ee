"use client";

import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from "react";
import { decodeSegment, indexOf, routeAt, segmentsOf, suffixOf } from "@/lib/navai/pages";
import { menuTree, type MenuEntry, type MenuItem } from "@/lib/pages/menu-tree";
import { useOpenPage } from "@/lib/pages/use-open-page";
import { useViewer } from "@/lib/voice/viewer";
import { MenuLinks } from "./menu-links";

/** A longer menu gets a filter box. */
const SHORT_MENU = 20;

/** A sidebar on wide screens, and a list that unfolds on narrow ones. */
export function Menu({ publicEntries }: { publicEntries: MenuEntry[] }) {
  const entries = useOwnEntries() ?? publicEntries;
  const { pathname, params } = useOpenPage();
  const address = pathname + useSuffix();
  const items = useMemo(
    () => menuTree(entries, { from: pathname, fromParams: params }),
    [entries, pathname, params],
  );
  const all = useMemo(() => flatten(items), [items]);
  const toggle = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const [filter, setFilter] = useState("");

  // Any navigation folds the menu, also one by voice.
  const [shownAddress, setShownAddress] = useState(address);
  if (shownAddress !== address) {
    setShownAddress(address);
    setOpen(false);
  }

  const current = nearest(all, address);
  const matches = all.filter(({ title }) => fold(title).includes(fold(filter)));

  return (
    <nav
      aria-label="Main"
      className="shrink-0 max-md:border-b md:w-56"
      onKeyDown={({ key }) => {
        if (key !== "Escape" || !open) return;
        setOpen(false);
        toggle.current?.focus();
      }}
    >
      <button
        ref={toggle}
        type="button"
        aria-expanded={open}
        aria-controls="menu"
        onClick={() => setOpen(!open)}
        className="flex min-h-11 w-full cursor-pointer items-center justify-between px-4 text-sm font-medium -outline-offset-2 md:hidden"
      >
        Menu
        <span
          aria-hidden
          className={`size-2 border-r-2 border-b-2 border-muted-foreground ${open ? "-rotate-135" : "rotate-45"}`}
        />
      </button>
      <div
        id="menu"
        className={`max-h-[60dvh] space-y-2 overflow-y-auto px-2 pt-1 pb-4 md:sticky md:top-0 md:max-h-[calc(100dvh-12rem)] md:pt-10 ${open ? "" : "max-md:hidden"}`}
      >
        {all.length > SHORT_MENU && (
          <input
            type="search"
            aria-label="Filter the menu"
            placeholder="Filter"
            className="field"
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
          />
        )}
        <MenuLinks
          items={filter ? matches.map((item) => ({ ...item, children: [] })) : items}
          current={current}
        />
        {filter && !matches.length && (
          <p className="px-3 text-sm text-muted-foreground">No such page.</p>
        )}
      </div>
    </nav>
  );
}

/** A signed-in user's menu. It is built in the browser, so the static HTML names no guarded page. */
function useOwnEntries(): MenuEntry[] | undefined {
  const user = useViewer()?.user;
  const [own, setOwn] = useState<{ user: typeof user; entries: MenuEntry[] }>();
  useEffect(() => {
    if (!user) return;
    Promise.all([import("@/lib/pages/menu"), import("@/lib/routes")]).then(
      ([{ entriesFor }, { routes }]) => setOwn({ user, entries: entriesFor(user, routes) }),
      console.warn,
    );
  }, [user]);
  return own?.user === user ? own?.entries : undefined;
}

/** The query and the fragment. `useSearchParams` would keep the menu out of a static page's HTML. */
const useSuffix = () =>
  useSyncExternalStore(
    onAddressChange,
    () => location.search + location.hash,
    () => "",
  );

function onAddressChange(listener: () => void) {
  // Next.js changes the address in the middle of a render, when no update may start.
  const later = () => queueMicrotask(listener);
  globalThis.navigation?.addEventListener("currententrychange", later);
  return () => globalThis.navigation?.removeEventListener("currententrychange", later);
}

const flatten = (items: MenuItem[]): MenuItem[] =>
  items.flatMap((item) => [item, ...flatten(item.children)]);

/** The open page's own item, or else the closest above it, as Orders is for /orders/42. */
function nearest(items: MenuItem[], address: string): string | undefined {
  const entries = indexOf(items).nearest(segmentsOf(address).map(decodeSegment)) ?? [];
  // The page's own link, unless the address names one of its views.
  return (routeAt(address, entries)?.route ?? entries.find(isPlain) ?? entries[0])?.path;
}

const isPlain = ({ path }: MenuItem) => !suffixOf(path);

const fold = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
