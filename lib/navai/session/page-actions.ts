import { toDefinition } from "../functions/define";
import { UserFacingError } from "../functions/errors";
import type { NavaiFunctionDefinition } from "../functions/types";
import { page } from "./page";
import { REPLIES } from "./replies";

/** The functions that the open page lends. */
export const pageActions = (): NavaiFunctionDefinition[] =>
  page.get().actions.map(({ rank, name, options }) => {
    // Its component may have rendered again, or gone, while the visitor was being asked.
    function latest() {
      const loan = page.get().actions.find((action) => action.rank === rank);
      if (!loan) throw new UserFacingError(REPLIES.pageLeft);
      return toDefinition(name, "page", loan.options);
    }
    const { question, ...listed } = toDefinition(name, "page", options);
    return {
      ...listed,
      question: question && (async (...args) => latest().question?.(...args) ?? ""),
      run: async (...args) => latest().run(...args),
    };
  });
