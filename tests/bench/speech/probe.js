// Runs in the page before the app does, and notes when things happen.
const probe = (window.probe = { events: [], clicked: 0, ready: 0, opened: 0, audible: 0 });
const note = (event) => probe.events.push({ ...event, at: performance.now() - probe.opened });

addEventListener("click", ({ timeStamp }) => (probe.clicked = timeStamp), true);

const getUserMedia = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
navigator.mediaDevices.getUserMedia = async (constraints) => {
  const stream = await getUserMedia(constraints);
  Object.assign(probe, { events: [], opened: performance.now() });
  if (window.timeSpeech) watchLevel(stream);
  return stream;
};

function watchLevel(stream) {
  const context = new AudioContext();
  const analyser = new AnalyserNode(context, { fftSize: 512 });
  const samples = new Float32Array(analyser.fftSize);
  context.createMediaStreamSource(stream).connect(analyser);
  setInterval(() => {
    analyser.getFloatTimeDomainData(samples);
    if (samples.some((sample) => Math.abs(sample) > 0.01)) probe.audible = performance.now();
  }, 5);
}

// Next.js changes the address as it commits a page, and replaces it if the page was open already.
for (const method of ["pushState", "replaceState"]) {
  const change = history[method].bind(history);
  history[method] = (...args) => {
    change(...args);
    const path = location.pathname;
    requestAnimationFrame(() => note({ path, ms: performance.now() - probe.audible }));
  };
}

new PerformanceObserver((tasks) => {
  for (const { duration } of tasks.getEntries()) note({ task: duration });
}).observe({ type: "longtask" });

const captions = {};
new MutationObserver(() => {
  const dock = document.querySelector("[data-voice-status]");
  if (dock?.dataset.voiceStatus === "connected") probe.ready ||= performance.now();
  const shown = {
    heard: dock?.querySelector("p.line-clamp-2")?.textContent,
    reply: [...(dock?.querySelectorAll("[aria-live]") ?? [])].map((e) => e.textContent).join(""),
  };
  for (const [kind, text] of Object.entries(shown)) {
    if (text && text !== captions[kind]) note({ [kind]: text });
    captions[kind] = text;
  }
}).observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
