import { remembered } from "../../remembered";

const GROUP = 'fieldset, [role="group"], [role="radiogroup"]';

/** Gives a function that names the groups around a field, the outermost first. */
export function createGroupNamer(nameOf: (element: HTMLElement) => string) {
  const groupNameOf = remembered(nameOf);
  return function groupsAround(element: Element): string[] {
    const group = element.parentElement?.closest<HTMLElement>(GROUP);
    return group ? [...groupsAround(group), groupNameOf(group)] : [];
  };
}
