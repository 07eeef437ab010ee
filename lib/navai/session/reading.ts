import { judge } from "../understanding/judge";
import { actionOf } from "../understanding/answers/answer";
import type { Choice } from "../understanding/types";
import { listExamples } from "./examples";
import { createHearing, type Listener } from "./hearing";
import { createInterpreter, type Tools } from "./interpreter";
import type { AssistantHost } from "./types";

export type Reading = ReturnType<typeof createReading>;

/** All that an assistant does with text when no model reads it. A Realtime call needs none of it. */
export function createReading(
  host: AssistantHost,
  tools: Tools,
  answerWith: Listener["answerWith"],
) {
  const interpreter = createInterpreter(host, tools);
  return {
    prepare: interpreter.prepare,
    examples: () => listExamples(interpreter.contextFor({ spoken: false }), tools.replies()),
    choose: (choice: Choice) => interpreter.act(actionOf(choice)),
    read: (text: string) => interpreter.follow(text, { spoken: false }),
    ...createHearing(host, {
      answerWith,
      judge: (text) => judge(text, interpreter.contextFor({ spoken: true })),
      follow: ({ text, ...heard }) => interpreter.follow(text, { ...heard, spoken: true }),
    }),
  };
}
