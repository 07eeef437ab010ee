import { expect, test } from "../support/test";

test.use({ withKey: true });

test("one reading answers a question about a price, a product or a return", async ({
  page,
  startCall,
}) => {
  const call = await startCall("/products");
  const open = (target: string) => call.callTool("navigate_to", { target });
  const read = async (query?: string) =>
    (await call.callTool("read_page", { payload: { query } })).result.text;

  expect(await read()).toContain("- Desk lamp · $48");
  await open("/products/notebook");
  expect(await read("how many pages")).toContain("Pages: 200");
  await open("return policy");
  await expect(page.getByRole("heading", { name: "Returns and shipping" })).toBeInViewport();
  expect(await read("returns")).toContain("Can I return something? Yes, within 30 days");
});
