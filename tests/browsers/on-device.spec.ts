import { expect, test } from "./test";

test("a visitor with no key speaks, types, confirms and stops", async ({ serve, visitor }) => {
  await visitor.open(await serve());

  await test.step("a typed command opens a page", async () => {
    await visitor.type("go to help");
    await visitor.expectPage("/help");
  });

  await test.step("speech opens a page", async () => {
    await visitor.start();
    await visitor.say("open-my-profile");
    await visitor.expectPage("/profile");
  });

  await test.step("a function waits for its confirmation", async () => {
    const ran = `document.documentElement.dataset.ran ?? "nothing"`;
    await visitor.type("erase the note shopping");
    await visitor.expectInDock("Erase the note shopping?");
    await visitor.photograph("confirmation");
    expect(await visitor.evaluate(ran)).toBe("nothing");
    await visitor.press("Confirm");
    await visitor.expectThat(ran).toBe("erased:shopping");
  });

  await test.step("stop frees the microphone", visitor.stop);
});
