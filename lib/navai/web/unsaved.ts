import { page } from "../session/page";

/** Whether the page would have the browser ask before it is left. It learns so from this event. */
export function hasUnsavedWork(path?: string): boolean {
  if (path !== undefined && staysOnPage(path)) return false;
  // Only this kind has the `returnValue` that older guards set, and it has no constructor.
  const event = document.createEvent("BeforeUnloadEvent");
  event.initEvent("beforeunload", false, true);
  return !dispatchEvent(event) || Boolean(event.returnValue);
}

function staysOnPage(path: string): boolean {
  const [address = ""] = path.split("#");
  const bare = (text: string) => text.replace(/\/(?=\?|$)/, "");
  return !address || bare(address) === bare(`${page.get().path}${location.search}`);
}
