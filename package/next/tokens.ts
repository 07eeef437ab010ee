/** The dock's colours. It takes all or none, since half a theme gives white on white. */
const TOKENS = [
  "popover",
  "popover-foreground",
  "muted-foreground",
  "primary",
  "primary-foreground",
  "destructive",
];

/** Tells guest.css whether the page has shadcn/ui's tokens, and in which form. */
export function markTokens(): void {
  const style = getComputedStyle(document.body);
  const areAll = (spell: (value: string) => string) =>
    TOKENS.every((name) => CSS.supports("color", spell(style.getPropertyValue(`--${name}`))));
  // Before Tailwind 4, a token was the inside of hsl(). Three bare numbers are more likely rgb().
  const isHsl = areAll((value) => (value.includes("%") ? `hsl(${value})` : ""));
  document.documentElement.dataset.voiceTokens = areAll(String) ? "color" : isHsl ? "hsl" : "none";
}
