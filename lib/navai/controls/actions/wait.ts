/** Long enough for a page to render what an event changed. */
const RENDER_MS = 40;
const FOLLOW_MS = 1000;

export const afterRender = () => new Promise((resolve) => setTimeout(resolve, RENDER_MS));

/** Waits for the page to follow, and gives what the test then gives. */
export async function waitFor<Seen>(test: () => Seen, ms = FOLLOW_MS): Promise<Seen> {
  // Counted and not timed, so that a busy page gets longer.
  for (let waited = 0; waited < ms; waited += RENDER_MS) {
    const seen = test();
    if (seen) return seen;
    await afterRender();
  }
  return test();
}
