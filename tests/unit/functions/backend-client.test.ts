import { expect, test, vi } from "vitest";
import { createNavaiBackendClient } from "@/lib/navai";

const answering = (response, options = {}) => {
  const fetchImpl = vi.fn(async () => response);
  return { fetchImpl, client: createNavaiBackendClient({ fetchImpl, ...options }) };
};

test("posts to the base URL with the extra headers", async () => {
  const { client, fetchImpl } = answering(Response.json({ ok: true, result: 3 }), {
    apiBaseUrl: "https://shop.example/ ",
    headers: async () => ({ Authorization: "Bearer t" }),
  });
  expect(await client.executeFunction({ functionName: "add", payload: null })).toBe(3);
  expect(fetchImpl.mock.calls[0]).toMatchObject([
    "https://shop.example/navai/functions/execute",
    { headers: { Authorization: "Bearer t" }, body: '{"function_name":"add","payload":null}' },
  ]);
});

test("a failed listing is a warning", async () => {
  const { client } = answering(new Response("<html>", { status: 502 }));
  const { functions, warnings } = await client.listFunctions();
  expect(functions).toEqual([]);
  expect(warnings).toEqual([expect.stringMatching(/^\[navai\] .*502/)]);
});

test.each([
  [Response.json({ error: "Wait.", code: "rate_limited" }, { status: 429 }), "rate_limited"],
  [Response.json({ error: "Odd.", code: "constructor" }, { status: 500 }), "unexpected"],
  [new Response("<html>Bad gateway</html>", { status: 502 }), "network"],
  [Response.json({}), "openai_bad_response"],
])("a refused secret carries a known code (%#)", async (response, code) => {
  await expect(answering(response).client.createClientSecret()).rejects.toMatchObject({ code });
});
