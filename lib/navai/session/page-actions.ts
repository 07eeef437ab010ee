import { toDefinition } from "../functions/define";
import { UserFacingError } from "../functions/errors";
import type { NavaiFunctionDefinition } from "../functions/types";
import { page } from "./page";
import { REPLIES } from "./replies";

/** The functions that the open page lends. */
export const pageActions = (): NavaiFunctionDefinition[] =>
  page.get().actions.map(({ rank, name, options }) =>
    toDefinition(name, "page", {
      ...options,
      run(input, context) {
        // Its component may have gone while the visitor was being asked.
        const isLent = page.get().actions.some((action) => action.rank === rank);
        if (!isLent) throw new UserFacingError(REPLIES.pageLeft);
        return options.run(input, context);
      },
    }),
  );
