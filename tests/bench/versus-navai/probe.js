// Runs in both apps before they do, and notes when things happen. It knows nothing of either.
const probe = (window.probe = { shown: {} });

addEventListener("click", ({ timeStamp }) => (probe.clicked = timeStamp), true);

// NAVAI has no setting for its host, so its call is sent where the template's goes.
const send = fetch;
window.fetch = (target, init) => {
  const [, path] = String(target).split("https://api.openai.com/v1");
  return send(path ? window.loopbackUrl + path : target, init);
};

// NAVAI logs each step, and an attached debugger would make it pay for that.
console.log = () => {};

const getUserMedia = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
navigator.mediaDevices.getUserMedia = async (constraints) => {
  if (!probe.clicked) probe.openedEarly = true;
  const stream = await getUserMedia(constraints);
  probe.opened = performance.now();
  return stream;
};

window.RTCPeerConnection = class extends RTCPeerConnection {
  constructor(...args) {
    super(...args);
    probe.peer = this;
  }
};

new MutationObserver(() => {
  if (document.querySelector("[data-voice-status=connected]"))
    probe.connected ??= performance.now();
  const heading = document.querySelector("h1")?.textContent.toLowerCase();
  // By the wall clock, which the loopback server shares.
  if (!probe.shown[heading]) requestAnimationFrame(() => (probe.shown[heading] ??= Date.now()));
}).observe(document, { subtree: true, childList: true, attributeFilter: ["data-voice-status"] });
