import { outline } from "../controls/actions/outline";
import { builtIn } from "../functions/define";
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

/** Lets a session with no model answer questions in the open page's own words. */
export function createAnswerer(language: () => string | undefined) {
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
    input: textFields<{ question: string }>({ question: {} }, ["question"]),
    run({ question }) {
      const { read } = snapshot();
      const replies = repliesIn(language());
      const found = findAnswer(readClause(question, language()), read);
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
