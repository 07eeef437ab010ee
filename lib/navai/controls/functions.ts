import { builtIn } from "../functions/define";
import type { NavaiFunctionDefinition, TurnContext } from "../functions/types";
import { textFields } from "../text-fields";
import { listingOf } from "./listing";
import {
  CONTROL_ACTIONS,
  USE_CONTROL,
  type Control,
  type ControlRequest,
} from "../understanding/on-page/types";

type Page = {
  read(): Control[];
  operate(request: ControlRequest, turn: TurnContext): Promise<string>;
};

/** The two tools through which a model works the page. */
export const controlFunctions = ({ read, operate }: Page): NavaiFunctionDefinition[] => [
  builtIn("list_controls", {
    description:
      "Lists the open page's buttons, links, tabs, fields and headings. Use it when no route or other function does what the visitor asks.",
    readOnly: true,
    input: textFields<{ query?: string }>({
      query: { description: "A few words to look for. Leave out for all." },
    }),
    run: ({ query }) => listingOf(read(), query),
  }),
  builtIn(USE_CONTROL, {
    description:
      "Uses one control of the open page, only when the visitor asks. With no control, close shuts the open dialog or menu and search uses the search box. Pressing a heading scrolls to it.",
    input: textFields<ControlRequest>(
      {
        action: { enum: [...CONTROL_ACTIONS] },
        control: {
          description: "Its id from list_controls, its exact name, or the number shown on it.",
        },
        text: { description: "What to type or search for, or the option to choose in a select." },
      },
      ["action"],
    ),
    // The confirmation that it may wait for has its own limit.
    timeoutMs: Infinity,
    run: (request, { turn }) => operate(request, turn),
  }),
];
