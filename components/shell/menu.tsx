"use client";

import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import type { MenuItem } from "@/lib/pages/menu";
import { useViewer } from "@/lib/viewer";

/** A longer menu gets a filter box. */
const SHORT_MENU = 20;

/** A sidebar on wide screens, and a list that unfolds on narrow ones. */
export function Menu({ publicItems }: { publicItems: MenuItem[] }) {
  const items = useOwnItems() ?? publicItems;
  const pathname = usePathname();
  const toggle = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const [filter, setFilter] = useState("");

  // Any navigation folds the menu, also one by voice.
  const [shownPath, setShownPath] = useState(pathname);
  if (shownPath !== pathname) {
    setShownPath(pathname);
    setOpen(false);
  }

  const all = flatten(items);
  const current = nearest(all, pathname);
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
          className={`size-2 border-r-2 border-b-2 border-muted ${open ? "-rotate-135" : "rotate-45"}`}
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
        <Links
          items={filter ? matches.map((item) => ({ ...item, children: [] })) : items}
          current={current}
        />
        {filter && !matches.length && <p className="px-3 text-sm text-muted">No such page.</p>}
      </div>
    </nav>
  );
}

function Links({ items, current }: { items: MenuItem[]; current?: string }) {
  const router = useRouter();
  return (
    <ul className="space-y-0.5 in-[li]:mt-0.5 in-[li]:ml-3 in-[li]:border-l in-[li]:pl-2">
      {items.map(({ title, path, children }) => (
        <li key={path}>
          <Link
            href={path}
            // On intent only, or a first visit would download the script of every page.
            prefetch={false}
            onPointerEnter={() => router.prefetch(path)}
            onFocus={() => router.prefetch(path)}
            aria-current={path === current ? "page" : undefined}
            className="block rounded-lg px-3 py-2 text-sm font-medium text-muted hover:bg-ink/5 hover:text-ink aria-[current]:bg-accent/10 aria-[current]:text-accent"
          >
            {title}
          </Link>
          {children.length > 0 && <Links items={children} current={current} />}
        </li>
      ))}
    </ul>
  );
}

/** A signed-in user's menu. It is built in the browser, so the static HTML names no guarded page. */
function useOwnItems(): MenuItem[] | undefined {
  const user = useViewer()?.user;
  const [own, setOwn] = useState<{ user: typeof user; items: MenuItem[] }>();
  useEffect(() => {
    if (!user) return;
    Promise.all([import("@/lib/pages/menu"), import("@/lib/routes")]).then(
      ([{ menuFor }, { routes }]) => setOwn({ user, items: menuFor(user, routes) }),
      console.warn,
    );
  }, [user]);
  return own?.user === user ? own?.items : undefined;
}

const flatten = (items: MenuItem[]): MenuItem[] =>
  items.flatMap((item) => [item, ...flatten(item.children)]);

/** The open page's own item, or else the closest above it, as Orders is for /orders/42. */
const nearest = (items: MenuItem[], pathname: string) =>
  items
    .map(({ path }) => path)
    .filter((path) => [path, encodeURI(path)].some((it) => `${pathname}/`.startsWith(`${it}/`)))
    .sort((a, b) => b.length - a.length)[0];

const fold = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
