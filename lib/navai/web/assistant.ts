// One entry for all that a command needs, so that it loads as one script on first use.
export { loadAssistant } from "../session/load-assistant";
export { browserFunctions } from "./built-ins";
