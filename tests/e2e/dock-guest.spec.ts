import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/test";

const boxOf = (page) => page.getByRole("textbox", { name: "Type a command" });

/** Each of these kinds of rule is common in pages that know nothing of the dock. */
const PAGE_RULES = `
  html { font-size: 62.5% }
  body { text-align: center; letter-spacing: 3px; text-transform: uppercase; white-space: nowrap }
  body > div, body > div > div, section { padding: 2em; margin: 1em; display: block }
  #page button, #page input, #page select, #page#page p, #page li {
    background: white; color: white; border: 4px dashed red; font: 30px serif; float: left; width: 90%;
  }
  #page button::before, #page p::after { content: "!"; display: block }
  #page svg, #page path { fill: white; stroke: white; width: 3em }
  * { box-sizing: content-box; line-height: 3 }
`;

test("a page's rules change nothing in the dock", async ({ page, dock }) => {
  const looks = () =>
    dock.root.evaluate((root) =>
      [root, ...root.querySelectorAll("*")].map((element) => {
        const { color, backgroundColor, font, textTransform, fill, stroke } =
          getComputedStyle(element);
        const { width, height } = element.getBoundingClientRect();
        const look = [color, backgroundColor, fill, stroke, width.toFixed(1), height.toFixed(1)];
        return [
          element.localName,
          ...look,
          ...(element.closest("svg") ? [] : [font, textTransform]),
        ].join(" ");
      }),
    );
  await page.goto("/");
  await dock.type("ring the bell");
  await dock.type("erase the note old");
  await expect(dock.confirmation).toBeVisible();
  await dock.button("Voice panel").click();
  await dock.button("erase the note …").waitFor();
  await page.mouse.move(0, 0);

  const before = await looks();
  await page.evaluate(() => (document.body.id = "page"));
  await page.addStyleTag({ content: PAGE_RULES });
  await expect(page.locator("body")).toHaveCSS("text-transform", "uppercase");
  expect(await looks()).toEqual(before);
});

test("the dock shrinks to its button, still asks there, and stays so", async ({ page, dock }) => {
  const size = () => dock.root.boundingBox();
  await page.goto("/");
  await dock.type("erase the note old");
  await dock.button("Voice panel").click();
  await dock.button("Shrink voice bar").click();
  await expect(boxOf(page)).toBeHidden();
  await expect(page.getByRole("log")).toBeHidden();
  await dock.button("Confirm").click();
  await expect(dock.root).toContainText("Erased old.");

  await page.mouse.move(0, 0);
  await page.reload();
  await expect(dock.button("Expand voice bar")).toBeVisible();
  expect((await size()).width).toBeLessThan(96);
  await expectAccessible(page);

  // Where the audio would go still shows before the click, and the button stays under the pointer.
  const start = await dock.startButton.boundingBox();
  await dock.startButton.hover();
  await expect(dock.root.getByText("On-device: audio stays here")).toBeInViewport({ ratio: 1 });
  expect((await dock.startButton.boundingBox()).x).toBeCloseTo(start.x, 0);

  await dock.button("Expand voice bar").press("Enter");
  await page.reload();
  await dock.type("go to help");
  await expect(page).toHaveURL("/help");
});

test("on a phone the panel cuts off neither its first line nor a phrase", async ({
  page,
  dock,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto("/");
  await dock.type("ring the bell");
  await dock.button("Voice panel").click();
  const phrases = dock.root.getByRole("group").getByRole("button");
  await expect(phrases).toHaveCount(3);

  const lines = await page.getByRole("log").getByRole("listitem").all();
  expect(lines).toHaveLength(3);
  const typing = dock.root.getByText("Typing works in English, Spanish, and German.");
  for (const part of [...lines, ...(await phrases.all()), typing]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
});
