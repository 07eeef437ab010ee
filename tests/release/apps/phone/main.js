// Runs in bare Hermes, with no DOM, Node, Intl or TextEncoder.
import "./globals";
import { createNavaiMobileVoiceSession } from "navai-runtime/mobile";

const routes = [
  { name: "profile", path: "/profile", description: "Your name and photo." },
  { name: "settings", path: "/settings", description: "Options.", synonyms: ["configuración"] },
  { name: "privacy settings", path: "/settings/privacy", description: "Who sees your data." },
  { name: "order", path: "/orders/[id]", description: "One purchase." },
];

let emit, onOutput;
const session = createNavaiMobileVoiceSession({
  routes,
  language: "en",
  navigate: (path) => print("navigate", path),
  moduleLoaders: { "greet.js": async () => ({ greet: (name) => `Hello, ${name}` }) },
  fetchImpl: async () => ({ ok: true, json: async () => ({ value: "ek_1", items: [] }) }),
  transport: {
    connect: ({ onEvent }) => (emit = onEvent),
    disconnect() {},
    sendEvent({ type, item }) {
      if (type === "session.update") emit({ type: "session.updated" });
      if (item?.output) onOutput(item.output);
    },
  },
});

async function callTool(name, args) {
  const json = JSON.stringify(args);
  const item = { type: "function_call", call_id: json, name, arguments: json };
  emit({ type: "response.output_item.done", item });
  print("output", await new Promise((resolve) => (onOutput = resolve)));
}

async function main() {
  await session.start();
  print("state", session.getSnapshot().state);
  await callTool("navigate_to", { target: "the privacy settings" });
  await callTool("navigate_to", { target: "order forty two" });
  await callTool("greet", { payload: { value: "世界" } });
  await session.stop();
  await session.send("go to my proffile");
  await session.send("CONFIGURACION");
  print("state", session.getSnapshot().state);
}

main().catch((error) => print(error.stack, error.cause?.stack));
