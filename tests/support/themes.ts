const grey = (lightness: number) => `oklch(${lightness} 0 0)`;

/** Each token in light and in dark. The values are those of shadcn/ui's neutral theme (MIT). */
const NEUTRAL = {
  background: [grey(1), grey(0.145)],
  foreground: [grey(0.145), grey(0.985)],
  card: [grey(1), grey(0.205)],
  "card-foreground": [grey(0.145), grey(0.985)],
  popover: [grey(1), grey(0.205)],
  "popover-foreground": [grey(0.145), grey(0.985)],
  primary: [grey(0.205), grey(0.922)],
  "primary-foreground": [grey(0.985), grey(0.205)],
  secondary: [grey(0.97), grey(0.269)],
  "secondary-foreground": [grey(0.205), grey(0.985)],
  muted: [grey(0.97), grey(0.269)],
  "muted-foreground": [grey(0.556), grey(0.708)],
  accent: [grey(0.97), grey(0.269)],
  "accent-foreground": [grey(0.205), grey(0.985)],
  destructive: ["oklch(0.577 0.245 27.325)", "oklch(0.704 0.191 22.216)"],
  border: [grey(0.922), "oklch(1 0 0 / 10%)"],
  input: [grey(0.922), "oklch(1 0 0 / 15%)"],
  ring: [grey(0.708), grey(0.556)],
};

const cssOf = (tokens: Record<string, string[]>) =>
  [":root", ".dark"]
    .map((selector, mode) => {
      const lines = Object.entries(tokens).map(([name, values]) => `--${name}: ${values[mode]};`);
      return `${selector} { ${lines.join(" ")} }`;
    })
    .join("\n");

/** Themes as an owner pastes them. */
export const PASTED_THEMES = {
  neutral: cssOf(NEUTRAL),
  // Its primary colour cannot be read as text: yellow on white, and deep blue on black.
  "hard to read": cssOf({
    ...NEUTRAL,
    primary: ["oklch(0.85 0.17 92)", "oklch(0.45 0.2 264)"],
    "primary-foreground": [grey(0.205), grey(0.985)],
  }),
};
