import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { createNavaiHandlers } from "@/lib/navai/server";

export const KEY = "sk-proj-0123456789abcdef";

const USERS = {
  member: { id: "member@example.com", roles: [] },
  other: { id: "other", roles: [] },
  admin: { id: "admin", roles: ["admin"] },
};

export const as = (user) => ({ "x-user": user });

export const post = (body = {}, headers = {}) =>
  new Request("http://shop.test/navai", {
    method: "POST",
    headers,
    body: typeof body === "string" ? body : JSON.stringify(body),
  });

export const get = (headers = {}) => new Request("http://shop.test/navai", { headers });

export const handlersWith = (options = {}) =>
  createNavaiHandlers({
    getUser: (request) => USERS[request.headers.get("x-user")] ?? null,
    ...options,
  });

/** Handlers in front of a loopback stand-in for OpenAI, whose `reply` a test may replace. */
export async function mintingHandlers(options = {}) {
  const openai = {
    requests: [],
    reply: (response) => response.end('{"value":"ek_1","expires_at":1900000000,"session":{}}'),
  };
  const server = createServer(async (request, response) => {
    openai.requests.push({ url: request.url, headers: request.headers, body: await json(request) });
    openai.reply(response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const stop = () => void server.close().closeAllConnections();
  onTestFinished(stop);

  const openaiBaseUrl = `http://127.0.0.1:${server.address().port}/v1`;
  const settings = { openaiApiKey: KEY, openaiBaseUrl, ...options };
  const handlers = handlersWith(settings);
  const mint = (body = {}, headers = as("member")) => handlers.clientSecret(post(body, headers));
  return { handlers, settings, openai, mint, stop };
}

export async function outcome(pending) {
  const response = await pending;
  return { status: response.status, ...(await response.json()) };
}
