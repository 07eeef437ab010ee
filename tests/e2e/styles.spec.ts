import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/test";
import { PASTED_THEMES } from "../support/themes";

for (const [name, css] of Object.entries({ own: "/* Nothing pasted. */", ...PASTED_THEMES })) {
  test(`both sets of class names and the dock are legible in the ${name} theme`, async ({
    page,
    dock,
  }) => {
    await page.setViewportSize({ width: 1280, height: 1500 });
    await page.goto("/styles");
    await page.addStyleTag({ content: css });
    await dock.type("ring the bell");
    await dock.type("erase the note old");
    await expect(dock.confirmation).toBeVisible();
    await dock.type("a".repeat(1001));
    await expect(dock.alert).toBeVisible();
    await dock.button("Voice panel").click();
    await expect(page.getByRole("log")).toContainText("Rang 1.");
    await page.getByRole("button", { name: "More" }).press("Enter");
    await expect(page.getByRole("menuitem")).toBeFocused();
    await expectAccessible(page, ["color-contrast"]);
  });
}

test("a pasted theme restyles the page, the dock and a shadcn/ui component", async ({
  page,
  dock,
}) => {
  const [primary, accent] = ["oklch(0.205 0 0)", "oklch(0.97 0 0)"];
  const button = (name) => page.getByRole("button", { name, exact: true });
  await page.goto("/styles");
  await page.addStyleTag({ content: `${PASTED_THEMES.neutral} :root { --radius: 2px }` });
  await dock.hydrated();

  const solids = [
    dock.startButton,
    button("Button"),
    button("default button"),
    page.getByText("Solid accent"),
    page.getByTestId("bar"),
  ];
  for (const solid of solids) await expect(solid).toHaveCSS("background-color", primary);
  await expect(page.getByTestId("skeleton")).toHaveCSS("background-color", accent);
  await expect(page.locator("body")).toHaveCSS("background-color", "oklch(1 0 0)");
  await expect(button("Button")).toHaveCSS("border-radius", "2px");
  await expect(button("More")).toHaveCSS("height", "48px");

  await button("More").press("Enter");
  await expect(page.getByRole("menu")).toHaveCSS("animation-name", "enter");
  await expect(page.getByRole("menuitem")).toHaveCSS("background-color", accent);

  await page.emulateMedia({ colorScheme: "dark" });
  await expect(dock.root).toHaveCSS("background-color", "oklch(0.205 0 0)");
  await expect(page.getByText("Underlined")).toHaveCSS("text-decoration-line", "underline");
});

test("each stored theme shows before the app's script runs, and after", async ({ page, dock }) => {
  const html = page.locator("html");
  const expectScheme = async (scheme) => {
    await expect(html).toHaveCSS("color-scheme", scheme);
    expect(await html.evaluate(({ classList }) => classList.contains("dark"))).toBe(
      scheme === "dark",
    );
  };
  await page.goto("/");

  for (const stored of ["dark", "light", "system", "sepia"]) {
    const shownOn = (system) => (["dark", "light"].includes(stored) ? stored : system);
    await page.evaluate((stored) => localStorage.setItem("theme", stored), stored);

    await page.route("**/*.js", (request) => request.abort());
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      await page.reload();
      await expectScheme(shownOn(colorScheme));
    }
    await page.unrouteAll();
    await page.reload();
    await dock.hydrated();
    await expectScheme(shownOn("dark"));
    await page.emulateMedia({ colorScheme: "light" });
    await expectScheme(shownOn("light"));
    expect(await page.evaluate(() => localStorage.theme)).toBe(stored);
  }
});
