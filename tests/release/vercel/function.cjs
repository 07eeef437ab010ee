// Serves one function of a Vercel build on a free port, which it sends to its parent.
/* eslint-disable @typescript-eslint/no-require-imports */
const { createServer } = require("node:http");

const [launcher, style] = process.argv.slice(2);
const handler = require(launcher);

async function asWebRequest({ url, method, headers }, response) {
  const address = `http://${headers["x-forwarded-host"]}${url}`;
  const answer = await handler(new Request(address, { method, headers }));
  response.writeHead(answer.status, [...answer.headers].flat());
  response.end(Buffer.from(await answer.arrayBuffer()));
}

const server = createServer(style === "web" ? asWebRequest : handler);
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.once("disconnect", () => process.exit());
