import { scroll } from "../controls/actions/scroll";
import { builtIn } from "../functions/define";
import { UserFacingError } from "../functions/errors";
import type { NavaiFunctionDefinition } from "../functions/types";
import { oneOf } from "../schema";
import { page, pageChange } from "../session/page";
import { REPLIES } from "../session/replies";

async function step(distance: -1 | 1) {
  // Unlike `history`, this knows where the site's own pages end. Older browsers lack it.
  const possible = globalThis.navigation?.[distance < 0 ? "canGoBack" : "canGoForward"] ?? true;
  if (!possible) throw new UserFacingError(REPLIES.noPage);
  const from = page.get().path;
  history.go(distance);
  await pageChange(from, 1000);
}

/** The functions that every web page has. */
export const browserFunctions = (): NavaiFunctionDefinition[] => [
  builtIn("go_back", {
    description: "Goes back to the previous page.",
    builtInPhrases: "go_back",
    run: () => step(-1),
  }),
  builtIn("go_forward", {
    description: "Goes forward again after going back.",
    builtInPhrases: "go_forward",
    run: () => step(1),
  }),
  builtIn("scroll", {
    description: "Scrolls the page, or the pane in view, by a screen, or to one end.",
    input: oneOf("direction", ["down", "up", "top", "bottom"]),
    builtInPhrases: "scroll",
    run: ({ direction }) => scroll(direction),
  }),
];
