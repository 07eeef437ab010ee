import { useEffect, useRef, type RefObject } from "react";

/**
 * Keeps the dock usable over the page's dialogs and menus, and them open, with code that loads late.
 * Gives the ref for the dock's grandparent, which stays in place for React's sake.
 */
export function useApartFromPage(dockRef: RefObject<HTMLElement | null>) {
  const homeRef = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const [dock, home] = [dockRef.current, homeRef.current];
    const mounted = new AbortController();
    Promise.all([import("./shield"), import("./above-modals")]).then(
      ([{ shield }, { stayAboveModals }]) => {
        if (!dock || !home || mounted.signal.aborted) return;
        shield(dock, mounted.signal);
        stayAboveModals(dock, home, mounted.signal);
      },
      // Without it the dock still works wherever nothing is open.
      () => {},
    );
    return () => mounted.abort();
  }, [dockRef]);
  return homeRef;
}
