/** Loaded speech models take some 300 MB, so a spare does not wait long for its click. */
const SPARE_MS = 15_000;

/** Something slow to make, which may be made ahead of a likely click, once a page. */
export function createSpare<Thing>(make: () => Thing, dispose: (thing: Thing) => void) {
  let spare: Thing | undefined;
  let mayPrepare = true;

  function discard() {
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
      setTimeout(discard, SPARE_MS);
      try {
        return (spare = make());
      } catch {
        // `take` meets the same fault, and its caller reports it.
      }
    },

    /** The caller must dispose of it. */
    take(): Thing {
      const thing = spare ?? make();
      spare = undefined;
      mayPrepare = false;
      return thing;
    },
  };
}
