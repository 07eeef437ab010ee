/** Long enough for a page to render what an event changed. */
const RENDER_MS = 40;
const ATTEMPTS = 25;

export const afterRender = () => new Promise((resolve) => setTimeout(resolve, RENDER_MS));

/** Waits up to a second for the page to follow, and says whether it did. */
export async function cameTrue(condition: () => boolean): Promise<boolean> {
  for (let attempt = 0; attempt < ATTEMPTS && !condition(); attempt++) await afterRender();
  return condition();
}
