import type { Controls } from ".";
import { builtIn } from "../functions/define";
import type { NavaiFunctionDefinition } from "../functions/types";
import { textFields } from "../text-fields";
import { CONTROL_ACTIONS, USE_CONTROL, type ControlRequest } from "../understanding/on-page/types";

/** The two tools through which a model works the page. Their script loads at their first use. */
export const controlFunctions = (load: () => Promise<Controls>): NavaiFunctionDefinition[] => [
  builtIn("list_controls", {
    description:
      "Lists the open page's buttons, links, tabs, fields and headings. Use it when no route or other function does what the visitor asks.",
    readOnly: true,
    input: textFields<{ query?: string }>({
      query: { description: "A few words to look for. Leave out for all." },
    }),
    run: async ({ query }) => (await load()).list(query),
  }),
  builtIn(USE_CONTROL, {
    description:
      "Uses one control of the open page, only when the visitor asks. With no control, close shuts the open dialog or menu and search uses the search box. Pressing a heading scrolls to it. With text, set gives any field, slider or date picker a value, and choose opens a closed menu or select and picks that item. send types the text and submits its form. sort takes a column's header. turn_page and show_column or hide_column need only text.",
    input: textFields<ControlRequest>(
      {
        action: { enum: [...CONTROL_ACTIONS] },
        control: {
          description: "Its id from list_controls, its name, or the number shown on it.",
        },
        text: {
          description:
            "A value, an item, a column, ascending or descending, a page's number, or next.",
        },
      },
      ["action"],
    ),
    // The confirmation that it may wait for has its own limit.
    timeoutMs: Infinity,
    run: async (request, { turn }) => (await load()).operate(request, turn),
  }),
];
