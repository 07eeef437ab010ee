import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { dockOf } from "@/tests/support/dock";

const HOVER_MS = 300;

/** Rests on the start button and gives the click. A locator's checks would lengthen the hover. */
export async function hover(page: Page) {
  const { x, y, width, height } = (await dockOf(page).startButton.boundingBox())!;
  await Promise.all([page.mouse.move(x + width / 2, y + height / 2), sleep(HOVER_MS)]);
  return () => Promise.all([page.mouse.down(), page.mouse.up()]);
}
