import { builtIn } from "../functions/define";
import { textFields } from "../text-fields";
import { READ_PAGE } from "../understanding/on-page/types";
import type { ReadRequest } from ".";

/** The tool through which a model reads the page. The reader's script loads at its first use. */
export const readPageFunction = () =>
  builtIn(READ_PAGE, {
    description: "Reads the text of the open page or dialog.",
    readOnly: true,
    input: textFields<ReadRequest>({
      query: { description: "Words to find. Leave out for the main content." },
      position: { description: "A next_position, to read on." },
    }),
    run: async (request, { turn }) => (await import(".")).readPage(request, turn.signal),
  });
