import { isTag } from "../element/scopes";
import { isSearchForm } from "../element/search";
import { pressKey } from "./key";
import { type } from "./type";
import { afterRender } from "./wait";

/** Types the words and presses Enter, unless Enter would do more than search. */
export async function search(box: HTMLElement, text: string): Promise<void> {
  type(box, text);
  await afterRender();
  const form = isTag(box, "input") ? box.form : null;
  if (form && !isSearchForm(form)) return;
  // In a list of suggestions, Enter picks the first.
  const suggests = box.matches('[role="combobox"], [aria-autocomplete], [aria-activedescendant]');
  if (suggests || pressKey(box, "Enter")) form?.requestSubmit();
}
