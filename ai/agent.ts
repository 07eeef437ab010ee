import type { AgentSettings } from "@/lib/navai";

export const agent: AgentSettings = {
  agentName: "Navai Voice Agent",
  baseInstructions:
    "You are a voice assistant embedded in a web app. Keep each reply to a sentence, unless you are asked to read something out.",

  // The voice can press, choose and type in any page's controls: see docs/controls.md.
  pageControls: true,
  // The model can read the open page's text, to answer questions about it: see docs/reading.md.
  readPage: true,
  // With a key and voice off, a typed line that the app cannot read goes to the model.
  typedToModel: true,
  // An agent in the visitor's browser gets the same routes and functions, through WebMCP.
  webMcp: true,

  // A command ends in a caption and a short sound. Spoken replies about double a call's cost.
  spokenReplies: false,

  // Realtime calls are billed while they last, so both limits also bound the cost.
  idleTimeoutSeconds: 120,
  maxSessionSeconds: 1800,
  confirmTimeoutSeconds: 30,
  // A model is stopped after this many calls for one request: see docs/turns.md.
  maxCallsPerTurn: 20,

  // Gets each request's outcome and each response's cost: see docs/events.md.
  onEvent() {},

  // Further agents with instructions and functions of their own: see docs/functions.md.
  specialists: [],
};
