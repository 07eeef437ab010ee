import { takesText } from "./kind";
import { isTag } from "./scopes";

const LANDMARK = 'search, [role="search"]';
const SEARCH_WORD =
  /^\P{L}*(search|filter|find|buscar?|búsqueda|filtrar|suchen?|suchbegriff)(?!\p{L})|(search|suchen|filtern)\P{L}*$/iu;
/** What else the button of a search may say. */
const GO = /^\P{L}*(go|apply|ir|aplicar|los|anwenden)?\P{L}*$/iu;

/** `names` are all that the field is called. */
export function isSearchBox(field: Element, names: string[]): boolean {
  // A select that narrows its options may have this type too.
  if (field.matches('[type="search"]:not([role="combobox"]), [role="searchbox"]')) return true;
  const isPlainText = isTag(field, "input") && /^(text|search)$/.test(field.type);
  const isCalledOne = names.some((name) => SEARCH_WORD.test(name));
  return isPlainText && (field.closest(LANDMARK) !== null || isCalledOne);
}

/** A form that only searches. A search box among other fields, or beside Save, does not make one. */
export function isSearchForm(form: HTMLFormElement): boolean {
  if (form.closest(LANDMARK)) return true;
  const parts = [...form.elements] as HTMLInputElement[];
  const [field, ...others] = parts.filter(takesText);
  if (!field || others.length || form.getAttribute("method")?.toLowerCase() === "post") {
    return false;
  }
  const onlySearches = parts
    .filter(({ type }) => type === "submit")
    .map((button) => button.ariaLabel || button.textContent || button.value)
    .every((name) => SEARCH_WORD.test(name) || GO.test(name));
  const names = [field.ariaLabel, field.labels?.[0]?.textContent, field.placeholder];
  return (
    onlySearches &&
    isSearchBox(
      field,
      names.map((name) => name ?? ""),
    )
  );
}
