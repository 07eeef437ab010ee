import { UserFacingError } from "../../functions/errors";
import type { TurnContext } from "../../functions/types";
import { press } from "../actions/press";
import { waitFor } from "../actions/wait";
import { isTag } from "../element/scopes";
import type { Voice } from "./types";

export const STATE_MS = 300;

/** Waits for the next page, since what is said next may need its controls. */
export async function follow(link: HTMLElement, label: string, { say }: Voice, turn: TurnContext) {
  const opensTab = link.matches('[target="_blank"]');
  if (opensTab && navigator.userActivation?.isActive === false) {
    throw new UserFacingError(say.needsClick(label));
  }
  const owner = link.ownerDocument;
  const staysOnSite = isTag(link, "a") && link.origin === location.origin && owner === document;
  const leadsOn = staysOnSite && link.pathname !== location.pathname && !link.download && !opensTab;
  const go = () => press(link);
  if (leadsOn) return turn.openPage({ go }).then(() => say.opened(label));
  const before = owner.URL;
  await go();
  const moved = await waitFor(() => owner.URL !== before, STATE_MS);
  return moved ? say.opened(label) : say.pressed(label);
}
