import { faceOf, isInSight } from "../element/visible";

const SHOWN_MS = 1200;

export const ACCENT = "var(--color-primary, #4a3fcf)";

/** Brings the control into sight and outlines it for a moment, without touching its styles. */
export function outline(element: HTMLElement): void {
  const face = faceOf(element);
  if (!isInSight(face)) face.scrollIntoView({ block: "center", behavior: "instant" });
  const ring = { outline: `3px solid ${ACCENT}`, outlineOffset: "2px" };
  face.animate([ring, ring], SHOWN_MS);
}
