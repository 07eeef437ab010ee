/** What the tests need of a browser. Elements are found by XPath, which both drivers speak. */
export type Driver = {
  goto(url: string): Promise<unknown>;
  /** Gives the value of a JavaScript expression. */
  evaluate(expression: string): Promise<unknown>;
  click(xpath: string): Promise<unknown>;
  /** Types into a field and presses Enter. */
  submit(xpath: string, text: string): Promise<unknown>;
  /** What the console has shown as an error, uncaught exceptions and blocked requests included. */
  errors(): Promise<string[]>;
  /** A PNG. */
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
};
