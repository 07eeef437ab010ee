import { judge } from "../understanding/judge";
import { listExamples } from "./examples";
import { createHearing, type Listener } from "./hearing";
import { createInterpreter, type Tools } from "./interpreter";
import type { NextTurn } from "./typed";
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
    choose: interpreter.choose,
    read: (text: string, turn: NextTurn) =>
      turn.withdrew
        ? interpreter.correct(text, { spoken: false }, turn.withdrew, turn)
        : interpreter.follow(text, { spoken: false }, turn),
    ...createHearing(host, {
      answerWith,
      judge: (text) => judge(text, interpreter.contextFor({ spoken: true })),
      follow: ({ text, ...heard }) => interpreter.follow(text, { ...heard, spoken: true }),
      correct: ({ text, ...heard }, question) =>
        interpreter.correct(text, { ...heard, spoken: true }, question),
    }),
  };
}
