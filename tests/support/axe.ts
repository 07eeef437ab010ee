import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** Runs every axe rule in light, then in dark the rules that depend on colour. */
export async function expectAccessible(page: Page, onlyRules?: string[]) {
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    // The app learns of the change in the next frame.
    await page.evaluate(() => new Promise(requestAnimationFrame));
    // Legacy mode opens no second page, which only frames from other origins need.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    if (onlyRules) axe.withRules(onlyRules);
    else if (colorScheme === "dark") axe.withRules(["color-contrast", "link-in-text-block"]);
    const { violations } = await axe.analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect(found, `axe, in ${colorScheme}`).toEqual([]);
  }
}
