import { takesText } from "./kind";

const LANDMARK = 'search, [role="search"]';
const SEARCH_WORD =
  /^\P{L}*(search|filter|find|busca|búsqueda|filtrar|suche)|(suchen|filtern)\P{L}*$/iu;

export function isSearchBox(field: Element, name: string): boolean {
  if (field.matches('[type="search"], [role="searchbox"]')) return true;
  const isPlainText = field instanceof HTMLInputElement && field.type === "text";
  return isPlainText && (field.closest(LANDMARK) !== null || SEARCH_WORD.test(name));
}

/** A form that only searches. A search box among other fields does not make one. */
export function isSearchForm(form: HTMLFormElement): boolean {
  if (form.closest(LANDMARK)) return true;
  const [field, ...others] = [...form.elements].filter(takesText) as HTMLInputElement[];
  if (!field || others.length || form.getAttribute("method")?.toLowerCase() === "post")
    return false;
  return isSearchBox(field, field.ariaLabel ?? field.labels?.[0]?.textContent ?? field.placeholder);
}
