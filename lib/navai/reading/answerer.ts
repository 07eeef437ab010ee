import { outline } from "../controls/actions/outline";
import { waitFor } from "../controls/actions/wait";
import { builtIn } from "../functions/define";
import type { TurnContext } from "../functions/types";
import { textFields } from "../text-fields";
import { readClause } from "../understanding/clause";
import { findAnswer } from "../understanding/page-text/answer";
import { repliesIn } from "../understanding/page-text/asked";
import { wordAnswer } from "../understanding/page-text/reply";
import { ANSWER, type PageContent, type PageText } from "../understanding/page-text/types";
import { MAX_CHOICES } from "../understanding/scores";
import { readContent } from "./content";
import { isLoading, waitForContent } from "./loading";

export type Answerer = ReturnType<typeof createAnswerer>;

/** Opens the closed section with this title, where the voice may work the page. */
type Opener = (title: string, turn: TurnContext) => Promise<unknown>;

/** Lets a session with no model answer questions in the open page's own words. */
export function createAnswerer(language: () => string | undefined, open?: Opener) {
  /** For one request, which reads the page once at most. */
  function snapshot(): PageText {
    let content: PageContent | undefined;
    return {
      read: () => (content ??= readContent()),
      arriving: (signal) => (isLoading() ? waitForContent(signal) : undefined),
    };
  }

  const answer = builtIn(ANSWER, {
    description: "Says and outlines what the open page has on a question.",
    readOnly: true,
    // Opening a section may have to ask, and the card has its own limit.
    timeoutMs: Infinity,
    input: textFields<{ question: string }>({ question: {} }, ["question"]),
    async run({ question }, { turn }) {
      const clause = readClause(question, language());
      let { read } = snapshot();
      let found = findAnswer(clause, read);
      const [only, another] = found?.items ?? [];
      if (open && only && !another && "title" in only && !only.text) {
        await open(only.title, turn).catch(() => {});
        // It may slide open.
        await waitFor(() =>
          (found = findAnswer(clause, (read = snapshot().read)))?.items.some(
            (item) => "title" in item && item.text,
          ),
        );
      }
      const replies = repliesIn(language());

      if (!found) return { ok: false, message: replies.notSaid };
      // The first goes last, so that it is the one left in sight.
      for (const { source } of found.items.slice(0, MAX_CHOICES).reverse()) {
        if (source instanceof HTMLElement) outline(source);
      }
      return wordAnswer(found, read(), replies);
    },
  });

  return { answer, snapshot };
}
