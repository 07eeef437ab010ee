import { remembered } from "../../remembered";

const GROUP = `fieldset, [role="group"], [role="radiogroup"],
  :is(ul, ol, nav, [role="list"], [role="listbox"], [role="menu"], [role="tablist"], [role="tree"],
  [role="grid"]):is([aria-label], [aria-labelledby])`;

/** Gives a function that names the groups around a control, the outermost first. */
export function createGroupNamer(nameOf: (element: HTMLElement) => string) {
  const namesFrom = remembered((group: HTMLElement): string[] =>
    [...groupsAround(group), nameOf(group)].filter(Boolean),
  );
  function groupsAround(element: Element): string[] {
    const group = element.parentElement?.closest<HTMLElement>(GROUP);
    return group ? namesFrom(group) : [];
  }
  return groupsAround;
}
