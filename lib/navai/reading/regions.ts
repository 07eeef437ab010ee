import { MAIN } from "../controls/element/main";
import { isModal, openLayers } from "../controls/layers";
import { createReader } from "./reader";
import { createSight } from "./sight";

const NOTICE = '[role="alert"], [role="status"], [aria-live="polite"], [aria-live="assertive"]';
/** What surrounds the content of a page that has no `main`. */
const FRAME = `nav, aside, :is(header:not(:has(h1)), footer):not(article *, section *),
  [role="navigation"], [role="complementary"], [role="banner"], [role="contentinfo"],
  [data-sidebar="sidebar"], #sidebar, .sidebar`;

const all = (selector: string) => [...document.querySelectorAll(selector)];

/** What is in front, then the main content. Only a query needs the text `around` them. */
export function readRegions() {
  const layers = openLayers();
  const isDialog = layers.some(isModal);
  const sight = createSight(layers);
  const mains = all(MAIN).filter(sight.viewOf);
  const notices = all(NOTICE).filter((notice) => !notice.closest(MAIN));
  const front = [...layers, ...notices].filter(
    (region) => !layers.some((layer) => layer !== region && layer.contains(region)),
  );
  const page = isDialog ? [] : [document.body];
  const frame = isDialog || mains.length ? [] : all(FRAME);
  const [main, rest] = mains.length && !isDialog ? [mains, page] : [page, frame];

  const read = createReader(sight, new Set([...front, ...main, ...rest]));
  return {
    isDialog,
    content: [...new Set([...front, ...main])].flatMap(read),
    around: () => rest.flatMap(read),
  };
}
