import { useEffect, useRef, type RefObject } from "react";
import { useHost } from "@/lib/voice/provider";

/** The visitor is typing, holding the talk button or answering a question. */
export const focusIsBusy = () =>
  Boolean(document.activeElement?.closest(":read-write, [data-keeps-focus]"));

/** Next.js announces the new page's title, so focus goes to `main` and not to its heading. */
export function useFocusAfterNavigation() {
  const { pathname } = useHost();
  const previous = useRef(pathname);
  useEffect(() => {
    if (previous.current === pathname) return;
    previous.current = pathname;
    if (!focusIsBusy()) document.querySelector("main")?.focus({ preventScroll: true });
  }, [pathname]);
}

/** Tells dock.css how much of the window the dock takes, and uncovers focus when it grows. */
export function useFocusKeptInView(dock: RefObject<HTMLElement | null>) {
  useEffect(() => {
    const element = dock.current;
    if (!element) return;
    const { style } = document.documentElement;
    const observer = new ResizeObserver(() => {
      style.setProperty("--voice-dock-height", `${element.offsetHeight}px`);
      const focused = document.querySelector(':focus-visible:not([tabindex="-1"], .voice-dock *)');
      const onScreen = focused && focused.getBoundingClientRect().top < innerHeight;
      const covered =
        onScreen && focused.getBoundingClientRect().bottom > element.getBoundingClientRect().top;
      if (covered) focused.scrollIntoView({ block: "nearest" });
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      style.removeProperty("--voice-dock-height");
    };
  }, [dock]);
}

/** Many of the dock's buttons vanish once used. Focus then stays in the dock. */
export function useFocusRescue(dock: RefObject<HTMLElement | null>) {
  useEffect(() => {
    const element = dock.current;
    if (!element) return;
    let last: Node = element;
    const note = ({ target }: FocusEvent) => (last = target as Node);
    const observer = new MutationObserver((changes) => {
      const removed = changes.flatMap(({ removedNodes }) => [...removedNodes]);
      if (!removed.some((node) => node.contains(last))) return;
      if (document.activeElement === document.body) element.focus({ preventScroll: true });
    });
    addEventListener("focusin", note, true);
    observer.observe(element, { childList: true, subtree: true });
    return () => {
      removeEventListener("focusin", note, true);
      observer.disconnect();
    };
  }, [dock]);
}
