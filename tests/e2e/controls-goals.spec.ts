import { expect } from "../support/test";
import { expectDone, test } from "./saying";

test("a table is worked by its goals", async ({ page, say }) => {
  const names = page.locator("tbody td:first-child");
  await page.goto("/controls/table");
  await say("go to page 3", "This is page 3.");
  await expect(names).toHaveText(["Birch", "Larch", "Cedar"]);
  await say("next page", "There is no such page here.");
  await say("previous page", "This is page 2.");
  await say("first page", "This is page 1.");
  await say("sort by height, highest first", "Sorted by Height, descending.");
  await expect(names).toHaveText(["Pine", "Elm", "Birch"]);

  await say("only show the south", "South is on.");
  await say("filter by region south", "South is on.");
  await expect(names).toHaveText(["Birch", "Ash", "Oak"]);
  await say("only show the west", "I found no “west”");
  await expect(page.getByRole("listbox")).toBeHidden();
  await say("clear the filters", "Pressed Reset filters.");
  await say("show twenty rows per page", "Rows per page is 20.");
  await expect(names).toHaveCount(9);

  await say("hide the height column", "The Height column is hidden.");
  await say("open columns", "Opened Columns.");
  // The first option is marked for the arrow keys, and that is not its state.
  await say("check region", "Region is on.");
  await say("check height", "Height is on.");
  await expect(page.locator("th")).toHaveText(["Name", "Region", "Height"]);
});

test("a row's action asks if it destroys, and so does the dialog behind it", async ({
  page,
  dock,
  say,
}) => {
  await page.goto("/controls/table");
  await say("edit the elm", "Chose Update for Elm.");
  await say("archive the elm", "That menu has Update, Delete.");
  await dock.type("delete the yew");
  await expect(dock.confirmation).toContainText("Press Delete for Yew?");
  await dock.type("never mind");
  await expect(page.getByRole("menu")).toBeHidden();

  await dock.type("delete the oak");
  await expect(dock.confirmation).toContainText("Press Delete for Oak?");
  await dock.type("yes");
  await expect(page.getByRole("dialog", { name: "One moment" })).toBeVisible();
  await dock.type("continue");
  await expect(dock.confirmation).toContainText("Press Continue?");
  await expectDone(page, "updated Elm");
  await dock.button("Confirm").click();
  await expectDone(page, "updated Elm; deleted Oak");
});

test("each widget is worked by its own pattern, and the reply is its state", async ({
  page,
  say,
}) => {
  await page.goto("/controls/widgets");
  await say("uncheck all toppings", "All toppings is off.");
  await expect(page.getByLabel("All toppings")).toHaveAttribute("aria-checked", "false");
  await say("turn on stuck", "the page shows no change");
  await say("check bringing pets", "Bringing pets is on.");
  await say("set the rating to thirty two", "Overall Rating is 32.");
  await say("stelle rating auf 5 ein", "Overall Rating is 5.");
  await say("increase the rating", "Overall Rating is 6.");
  await expect(page.getByRole("slider")).toHaveAttribute("aria-valuenow", "6");
  await say("set adults to twenty", "Adults goes up to 8.");
  await expect(page.getByLabel("Adults")).toHaveValue("1");
  await say("choose the second floor", "Floor is 2nd floor.");
  await say("adults 3, email ada underscore l at example dot com", "Contact is ada_l@example.com.");
  await say("type new in town", "Typed “new” in Town.");
  await say("choose newport", "Chose Newport.");
  await say("my town is Oslo", "Town is Oslo.");
  await say("set arrival to March thirtieth 2031", "Arrival is Sun Mar 30 2031.");
  await expect(page.getByRole("grid")).toBeHidden();
  await say("expand letters", "Opened Letters.");
  await say("collapse letters", "Closed Letters.");
  await say("type Ada in nickname", "Typed “Ada” in Nickname.");
  await expect(page.getByLabel("Nickname")).toHaveValue("Ada");
  await say("check parking", "Parking is on.");
  await expect(page.frameLocator("[title=Extras]").getByLabel("Parking")).toBeChecked();
  await expect(page.locator("html")).not.toHaveAttribute("data-did");
});

test("dictation is text, and what sends it asks first", async ({ page, dock, say }) => {
  const message = page.getByLabel("Message", { exact: true });
  await page.goto("/controls/widgets");
  await say("check early breakfast", /could not match|Did you mean/);
  await say("set message to call me and go to help", "Message is call me and go to help.");
  await say("clear message", "Cleared Message.");
  await say("type I will never forget it in message", "Typed");
  await expect(message).toHaveValue("I will never forget it");

  await dock.type("click file");
  await expect(dock.confirmation).toContainText("Press File?");
  await dock.button("Cancel").click();
  await message.clear();
  await dock.type("click send");
  await say("yes", "The page says: Message: Please fill out this field.");
  await dock.type("reply saying thanks, see you again");
  await expect(dock.confirmation).toContainText("Press Send?");
  await dock.button("Confirm").click();
  await expectDone(page, "sent thanks, see you again");
  // The field is empty and required once more, which is no complaint.
  await expect(dock.root.locator(".voice-captions")).toHaveText(/Pressed Send\.$/);
});
