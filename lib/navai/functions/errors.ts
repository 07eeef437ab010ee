import { ERROR_MESSAGES } from "../errors";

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
