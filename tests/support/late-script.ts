/** Text that minifying leaves as it is, in each script that the first page must do without. */
export const LATE_TEXTS = {
  interpreter: "the recogniser is unsure of the words",
  sdk: "agent_handoff",
  sdkRunner: "Max turns (",
};
