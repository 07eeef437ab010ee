import { afterRender } from "../controls/actions/wait";
import { MAIN } from "../controls/element/main";
import { VOICE_OFF } from "../controls/element/off-limits";
import { isRendered } from "../controls/element/rendered";

const WAIT_MS = 4000;
/** A spinner is at least this large. A pulsing dot, which is smaller, means "live". */
const LEAST_PX = 14;

/** These went on after a whole wait, so they may be mere ornament. They are not waited for again. */
const lasting = new WeakSet<Element>();

/** Skeletons and spinners have no common markup, but they move for ever and hold no words. */
function placeholders(): Element[] {
  const moving = document
    .getAnimations()
    .filter(
      ({ effect, playState }) =>
        playState === "running" && effect?.getTiming().iterations === Infinity,
    )
    .flatMap(({ effect }) => (effect as KeyframeEffect).target ?? [])
    .filter((element) => !element.textContent.trim())
    .filter((element) => element.getBoundingClientRect().width >= LEAST_PX);
  const marked = document.querySelectorAll('[aria-busy="true"], [data-slot="skeleton"]');
  const region = document.querySelector(MAIN) ? `${MAIN}, dialog, [role="dialog"]` : "body";
  return [...moving, ...marked].filter(
    (element) => element.closest(region) && !element.closest(VOICE_OFF) && isRendered(element),
  );
}

export const isLoading = () => placeholders().some((element) => !lasting.has(element));

/** Waits a while for content that is on its way. Says whether some may still be missing. */
export async function waitForContent(signal: AbortSignal): Promise<boolean> {
  const until = Date.now() + WAIT_MS;
  while (isLoading() && Date.now() < until && !signal.aborted) await afterRender();
  const left = placeholders();
  if (!signal.aborted) for (const element of left) lasting.add(element);
  return left.length > 0;
}
