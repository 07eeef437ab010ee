import { usePathname } from "next/navigation";
import { useEffect, useRef, type RefObject } from "react";

const GAP_PX = 24;

/** The visitor is typing, holding the talk button or answering a question. */
export const focusIsBusy = () =>
  Boolean(document.activeElement?.closest(":read-write, [data-keeps-focus]"));

/** Next.js announces the new page's title, so focus goes to `main` and not to its heading. */
export function useFocusAfterNavigation() {
  const pathname = usePathname();
  const previous = useRef(pathname);
  useEffect(() => {
    if (previous.current === pathname) return;
    previous.current = pathname;
    if (!focusIsBusy()) document.querySelector("main")?.focus({ preventScroll: true });
  }, [pathname]);
}

/** Tells the browser how much of the window the dock takes, so it scrolls focus clear of it. */
export function useFocusKeptInView(dock: RefObject<HTMLElement | null>) {
  useEffect(() => {
    const element = dock.current;
    if (!element) return;
    const { style } = document.documentElement;
    const observer = new ResizeObserver(() => {
      style.scrollPaddingBottom = `${element.offsetHeight + GAP_PX}px`;
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      style.scrollPaddingBottom = "";
    };
  }, [dock]);
}
