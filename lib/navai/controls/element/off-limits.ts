import { closest } from "./scopes";

/** What the owner has put out of the voice's reach, and any dock. */
export const VOICE_OFF = '[data-voice="off"], [data-voice-status]';

/** What the voice neither reads nor uses, with all that is inside it. */
export const OFF_LIMITS = `${VOICE_OFF}, [aria-hidden="true"], [inert]`;

export const isOffLimits = (element: Element) => closest(element, OFF_LIMITS) !== null;
