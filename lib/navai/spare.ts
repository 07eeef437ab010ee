/** Loaded speech models take some 300 MB, so a spare does not wait long for its click. */
const SPARE_MS = 15_000;

/** Something slow to make, which may be made ahead of a likely click, once a page. */
export function createSpare<Thing>(make: () => Thing, dispose: (thing: Thing) => void) {
  let spare: Thing | undefined;
  let mayPrepare = true;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function discard() {
    clearTimeout(timer);
    if (spare) dispose(spare);
    spare = undefined;
    mayPrepare = false;
  }

  return {
    discard,

    /** Gives the spare, if this call made one. */
    prepare(): Thing | undefined {
      if (!mayPrepare) return;
      mayPrepare = false;
      timer = setTimeout(discard, SPARE_MS);
      try {
        return (spare = make());
      } catch {
        // `take` meets the same fault, and its caller reports it.
      }
    },

    /** Takes back a used one, which then waits for a click as a new one would. */
    keep(thing: Thing): void {
      discard();
      spare = thing;
      timer = setTimeout(discard, SPARE_MS);
    },

    /** The caller must dispose of it, or give it back. */
    take(): Thing {
      const thing = spare ?? make();
      spare = undefined;
      mayPrepare = false;
      return thing;
    },
  };
}
