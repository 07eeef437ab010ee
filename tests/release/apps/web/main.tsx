import { useWebVoiceAgent } from "navai-runtime";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { BrowserRouter, Route, Routes, useLocation, useNavigate } from "react-router";

declare const BACKEND: string;

const routes = [
  { name: "Home", path: "/", description: "The first page." },
  { name: "Profile", path: "/profile", description: "Your name and photo." },
  { name: "Settings", path: "/settings", description: "How the app behaves." },
];

function App() {
  const { pathname } = useLocation();
  const voice = useWebVoiceAgent({
    navigate: useNavigate(),
    pathname,
    routes,
    apiBaseUrl: BACKEND,
  });
  return (
    <>
      <Routes>
        {routes.map(({ name, path }) => (
          <Route key={path} path={path} element={<h1>{name}</h1>} />
        ))}
      </Routes>
      <output>{voice.error ?? voice.status}</output>
      <button onClick={voice.start}>Realtime</button>
      <button onClick={() => voice.startWith("on-device")}>On-device</button>
      <button onClick={voice.stop}>Stop</button>
    </>
  );
}

createRoot(document.body.appendChild(document.createElement("main"))).render(
  <StrictMode>
    <BrowserRouter>
      <App />
    </BrowserRouter>
  </StrictMode>,
);
