import { scroll } from "../controls/actions/scroll";
import { builtIn } from "../functions/define";
import { UserFacingError } from "../functions/errors";
import type { NavaiFunctionDefinition, TurnContext } from "../functions/types";
import { oneOf } from "../schema";
import { REPLIES } from "../session/replies";

async function step(distance: -1 | 1, turn: TurnContext) {
  // Unlike `history`, this knows where the site's own pages end. Older browsers lack it.
  const { navigation } = globalThis;
  const possible = navigation?.[distance < 0 ? "canGoBack" : "canGoForward"] ?? true;
  if (!possible) throw new UserFacingError(REPLIES.noPage);
  const go = () => history.go(distance);
  const next = navigation?.entries()[(navigation.currentEntry?.index ?? 0) + distance]?.url;
  if (next && new URL(next).pathname === location.pathname) go();
  else await turn.openPage({ go });
}

/** The functions that every web page has. Leaving a page has time limits of its own. */
export const browserFunctions = (): NavaiFunctionDefinition[] => [
  builtIn("go_back", {
    description: "Goes back to the previous page.",
    builtInPhrases: "go_back",
    timeoutMs: Infinity,
    run: (_, { turn }) => step(-1, turn),
  }),
  builtIn("go_forward", {
    description: "Goes forward again after going back.",
    builtInPhrases: "go_forward",
    timeoutMs: Infinity,
    run: (_, { turn }) => step(1, turn),
  }),
  builtIn("scroll", {
    description: "Scrolls the page, or the pane in view, by a screen, or to one end.",
    input: oneOf("direction", ["down", "up", "top", "bottom"]),
    builtInPhrases: "scroll",
    run: ({ direction }) => scroll(direction),
  }),
];
