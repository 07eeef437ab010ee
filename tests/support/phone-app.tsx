// A phone app's use of the mobile entry, on Chromium's WebRTC classes. See tests/e2e/mobile.spec.ts.
import { StrictMode, useState } from "react";
import { createRoot } from "react-dom/client";
import { useMobileVoiceAgent } from "@/lib/navai/mobile";

const routes = [
  { name: "home", path: "/", description: "The first screen." },
  { name: "profile", path: "/profile", description: "Your name and photo." },
  { name: "order", path: "/orders/[id]", description: "One purchase." },
  { name: "project", path: "/projects/[slug]", description: "One project." },
];
const globals = { RTCPeerConnection, mediaDevices: navigator.mediaDevices };

function App({ token }: { token?: string }) {
  const [stack, setStack] = useState(["/"]);
  const voice = useMobileVoiceAgent({
    routes,
    pathname: stack.at(-1),
    navigate: (path) => setStack([...stack, path]),
    goBack: () => setStack(stack.slice(0, -1)),
    apiBaseUrl: location.origin,
    headers: token ? { Authorization: `Bearer ${token}` } : {},
    transportOptions: { globals },
  });
  return (
    <>
      <h1>{stack.join(" ")}</h1>
      <output>{voice.errorCode ?? voice.status}</output>
      <button onClick={voice.start}>Start</button>
      <button onClick={voice.stop}>Stop</button>
      <button onClick={() => voice.setMuted(true)}>Mute</button>
      {voice.confirmation && (
        <button onClick={() => voice.answer(true)}>{voice.confirmation}</button>
      )}
    </>
  );
}

const root = createRoot(document.body.appendChild(document.createElement("main")));
Object.assign(window, {
  unmount: () => root.unmount(),
  render: (token?: string) =>
    root.render(
      <StrictMode>
        <App token={token} />
      </StrictMode>,
    ),
});
