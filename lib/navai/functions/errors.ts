import { ERROR_MESSAGES } from "../errors";

export const DECLINED = "The visitor did not confirm, so nothing was done.";
export const UNANSWERED = "No answer came in time, so nothing was done.";
export const CHANGED = "That changed while you were being asked. Nothing was done.";
export const NOT_OPENED = "That page has not opened.";
export const REDIRECTED = "Another page opened in its place.";
export const SKIPPED = "The request had ended, so nothing was done.";

/** Throw this for a message the visitor should read. The server hides every other exception. */
export class UserFacingError extends Error {
  override name = "UserFacingError";
}

/** A server function will not run until the visitor has agreed to `question`. */
export class ConfirmationRequired extends Error {
  override name = "ConfirmationRequired";
  readonly question: string;
  readonly confirmBy?: "click";

  constructor(question: string, confirmBy?: "click") {
    super(ERROR_MESSAGES.confirmation_required);
    this.question = question;
    this.confirmBy = confirmBy;
  }
}
