import { createServer } from "node:http";
import { createNavaiHandlers, defineFunction } from "navai-runtime/server";
import { z } from "zod";

const double = defineFunction({
  description: "Doubles a number.",
  input: z.object({ n: z.number() }),
  run: ({ n }) => n * 2,
});

const navai = createNavaiHandlers({
  openaiApiKey: process.env.OPENAI_API_KEY,
  openaiBaseUrl: process.env.OPENAI_BASE_URL,
  functionModuleLoaders: { "double.js": async () => ({ double }) },
  getUser: ({ headers }) =>
    headers.get("authorization") === "Bearer member" ? { id: "member", roles: [] } : null,
});

const handlers = {
  "/navai/realtime/client-secret": navai.clientSecret,
  "/navai/functions": navai.listFunctions,
  "/navai/functions/execute": navai.executeFunction,
};

const server = createServer(async (incoming, outgoing) => {
  const { url, method, headers } = incoming;
  const body = method === "POST" ? incoming : undefined;
  const init = { method, headers, body, duplex: "half" };
  const response = await handlers[url](new Request(`http://${headers.host}${url}`, init));
  outgoing.writeHead(response.status, [...response.headers].flat()).end(await response.text());
});
server.listen(0, "127.0.0.1", () => console.log(server.address().port));
