import type { RecordFinder } from "../tools/records";
import type { ToolResult } from "../tools/types";
import { actionOf } from "../understanding/answers/answer";
import { revise } from "../understanding/card/revise";
import { saidIn } from "../understanding/clause";
import { isQuestion, repliesIn } from "../understanding/page-text/asked";
import { loadRanks } from "../understanding/ranks";
import { OFFER } from "../understanding/scores";
import { recordsWanted } from "../understanding/sources/records";
import type { Choice, Context, Decision } from "../understanding/types";
import { understand } from "../understanding/understand";
import { isUnread } from "../understanding/unread";
import { describeQuestion, describeSearch } from "./describe";
import type { Finished, RequestOutcome } from "./events";
import { listExamples } from "./examples";
import { createPerformer, type Reply } from "./perform";
import type { AllReplies } from "./replies";
import type { StepNeeds, Steps } from "./steps";
import { createTextCall, type TextModel } from "./text-call";
import { nextEntryId, record, recordEarlier } from "./transcript";
import type { Turn } from "./turns";
import type { AssistantHost, Miss, VoiceState } from "./types";

/** What the interpreter needs of the assistant. */
export type Tools = {
  stepsOf(turn: Turn): Steps;
  needsOf(name: string): StepNeeds;
  call(tool: string, args: unknown, steps: Steps): Promise<ToolResult>;
  /** Opens a question, unless its turn is over or a card waits. Says whether it did. */
  ask(question: Partial<Pick<VoiceState, "choices" | "needs">>, steps: Steps): boolean;
  records: RecordFinder;
  /** What can be asked for right now. */
  offer(): Pick<
    Context,
    "routes" | "functions" | "from" | "fromParams" | "language" | "controls" | "pageText"
  >;
  replies(): AllReplies;
  /** Takes the typed lines that cannot be read here. */
  model?: TextModel;
  report(request: Finished): void;
  /** Loads what `offer` needs to see the open page. */
  preparePage?(): Promise<unknown>;
  onDecision?(decision: Decision): void;
};

export type Heard = Pick<Context, "spoken" | "doubted" | "rivals">;

/** `noRecord` says why a search for a record gave none. */
type Searched = Decision & { noRecord?: string };

const MAX_NAME_WORDS = 3;

function missIn({ clause, candidates }: Decision): Miss | undefined {
  const { content, mood, negations, hedged } = clause;
  const [best] = candidates;
  // No line in the route list would have changed these.
  if (!content.length || negations.length || hedged || best?.source === "phrase") return undefined;
  const span = { from: content[0] ?? 0, to: (content[content.length - 1] ?? 0) + 1 };
  const isName = mood === "command" && span.to - span.from <= MAX_NAME_WORDS;
  const page = candidates.find(({ action, score }) => action.type === "navigate" && score >= OFFER);
  return {
    said: saidIn(clause),
    name: isName ? saidIn(clause, span) : undefined,
    page: page?.choice.name,
  };
}

/** Whether it stands whichever page is open, so that it need not wait for one that is on its way. */
function needsNoPage(decision: Decision, { needsOf }: Tools): boolean {
  if (decision.type === "cancel" || decision.type === "ignore") return true;
  if (decision.type !== "act") return decision.clause.mood === "command";
  const action = decision.steps[0]?.action;
  return action?.type !== "function" || needsOf(action.name) === "nothing";
}

/** A question that no page, function or text of the open page fits. */
const isUnanswered = (decision: Decision) =>
  decision.type === "unknown" && !decision.part && isQuestion(decision.clause);

/** Stands in for a model: it turns text into tool calls, and their results into replies. */
export function createInterpreter(host: AssistantHost, tools: Tools) {
  const { store, turns, questions } = host;
  const { stepsOf, ask, replies } = tools;
  const { perform, callBehind } = createPerformer(host, tools);
  const textCall = createTextCall(host, tools.model);
  let ranks: Context["ranks"];
  const prepare = async () => void (ranks ??= await loadRanks());

  function contextFor(heard: Heard): Context {
    const { choices, needs, transcript } = store.get();
    const last = transcript
      .flatMap((entry) => (entry.kind === "assistant" ? entry : []))
      .pop()?.did;
    return {
      ...tools.offer(),
      ...heard,
      lookups: tools.records.lookups,
      ranks,
      choices,
      needs,
      last,
    };
  }

  /** Each step in turn, until one fails or asks. */
  async function performAll(decision: Decision & { type: "act" }, heard: Heard, steps: Steps) {
    const replied: Reply[] = [];
    const goesOn = () => replied.every(({ did }) => did);
    function add(part: string, reply: Reply | false | undefined) {
      // "Nothing was done" is not true after an earlier step.
      const isTrue = reply && !(replied.length && reply.text === replies().declined);
      replied.push(isTrue ? reply : { text: replies().notDone(part) });
    }
    for (const step of decision.steps) {
      add(step.choice.name, goesOn() && (await perform(step, steps)));
    }
    const { later } = decision;
    if (later) {
      const next = goesOn() && (await decideOnItsPage(later, heard, steps));
      const isClear = next && next.type !== "unknown";
      add(later, isClear && (await replyTo(next, heard, steps)));
    }
    return { ...replied[replied.length - 1], text: replied.map(({ text }) => text).join(" ") };
  }

  async function replyTo(
    decision: Searched,
    heard: Heard,
    steps: Steps,
  ): Promise<Reply | undefined> {
    if (decision.type === "act") return performAll(decision, heard, steps);
    if (decision.type === "cancel") {
      const { choices, needs, confirmation } = store.get();
      const wasAsking = choices.length > 0 || !!needs || !!confirmation;
      const hadWork = turns.takeBack();
      questions.close();
      if (hadWork) return { text: replies().stopped };
      return heard.spoken && !wasAsking ? undefined : { text: replies().declined };
    }
    questions.dismiss();
    if (decision.type === "offer" && !decision.noRecord) ask({ choices: decision.choices }, steps);
    const { choices, confirmation } = store.get();

    if (decision.type === "ignore" || (heard.spoken && confirmation)) return undefined;
    if (decision.noRecord) return { text: decision.noRecord };
    if (decision.type === "unknown" && decision.part) {
      return { text: replies().unclearPart(decision.part), quiet: heard.spoken };
    }
    const miss = missIn(decision);
    const { pageText, language } = tools.offer();
    // Aloud, a question that is not about the open page may be talk in the room.
    const isMeant = !heard.spoken || decision.candidates.some(({ score }) => score >= OFFER);
    if (pageText && isMeant && isUnanswered(decision))
      return { text: repliesIn(language).notSaid, miss };
    if (choices.length || !heard.spoken)
      return { text: describeQuestion(store.get(), replies()), miss };
    const [example] = listExamples(contextFor(heard), replies());
    return {
      text: example ? replies().tryInstead(example) : replies().notUnderstood,
      miss,
      quiet: true,
    };
  }

  async function decideOnItsPage(text: string, heard: Heard, steps: Steps) {
    if (!(await steps.isOnItsPage())) return undefined;
    return withRecords(text, understand(text, contextFor(heard)), heard, steps);
  }

  /** Decides again once the lookups have been asked. Nothing if the turn ended meanwhile. */
  async function withRecords(
    text: string,
    first: Decision,
    heard: Heard,
    { signal }: Steps,
  ): Promise<Searched | undefined> {
    const arriving = isUnanswered(first) && tools.offer().pageText?.arriving(signal);
    if (arriving) first = await arriving.then(() => understand(text, contextFor(heard)));
    const context = contextFor(heard);
    const query = recordsWanted(first, context);
    const found = query && { ...(await tools.records.find(query, context, signal)), query };
    if (signal.aborted) return undefined;
    const decision = found?.records.length ? understand(text, { ...context, found }) : first;
    tools.onDecision?.(decision);
    if (!found || found.records.length) return decision;
    // "Archive a project" was hardly about a project named "archive".
    const { mood } = first.clause;
    const followsPage =
      mood === "plain" && !!found.query.page && !saidIn(first.clause).startsWith(found.query.text);
    const isAboutRecord = mood === "command" || followsPage || first.type === "unknown";
    const search = {
      query: found.missed ?? found.query.text,
      page: found.query.page?.name,
      failure: found.failure,
    };
    return isAboutRecord ? { ...decision, noRecord: describeSearch(search, replies()) } : decision;
  }

  /** Gives the text, unless it is not to be read aloud. */
  function say(reply: Reply | undefined, { signal, visit }: Turn): string | undefined {
    if (!reply || visit.aborted) return undefined;
    // The last words on screen must be the question that a yes would answer.
    const wouldCoverQuestion = signal.aborted && questions.isOpen();
    const entry = { id: nextEntryId(), kind: "assistant" as const, ...reply };
    (wouldCoverQuestion ? recordEarlier : record)(store, entry);
    return reply.quiet || wouldCoverQuestion ? undefined : reply.text;
  }

  /** Starts a request's clock. Call the result with how it ended, to reply and to report it. */
  function begin(text: string, { spoken }: Heard) {
    const since = Date.now();
    return function end(reply: Reply | undefined, steps: Steps, decision?: Searched) {
      const { choices, needs } = store.get();
      let otherwise: RequestOutcome = "no_action";
      if (decision?.type === "unknown" || decision?.noRecord) otherwise = "not_understood";
      if (choices.length || needs) otherwise = "asked";
      if (!decision) otherwise = "stopped";
      if (!reply) otherwise = "ignored";
      const { results, visit } = steps;
      const request = { text, typed: !spoken, since, results, otherwise };
      if (!visit.aborted) tools.report({ engine: "on-device", ...request });
      return say(reply, steps);
    };
  }

  /** A line beside a card stays here, since the model would take the card away. */
  async function goesToModel(text: string, heard: Heard, decision: Searched, steps: Steps) {
    if (heard.spoken || store.get().confirmation) return false;
    // In reply to "Which product?", "the lamp" does not ask for the lamp's page.
    const { choices, needs } = store.get();
    const isOwn = decision.type === "cancel" || decision.clause.mood === "command";
    const isReply = textCall.awaitsAnswer() && !isOwn && !choices.length && !needs;
    const isRead = decision.noRecord ? isOwn : !isUnread(decision, tools.offer().from);
    if (isRead && !isReply) return false;
    questions.dismiss();
    return textCall.send(text, steps);
  }

  return {
    prepare,
    contextFor,

    async choose(choice: Choice, turn: Turn) {
      const [steps, since] = [stepsOf(turn), Date.now()];
      const reply = await perform({ action: actionOf(choice), choice }, steps);
      const request = { text: choice.name, typed: true, since, results: steps.results };
      if (!turn.visit.aborted) tools.report({ engine: "on-device", ...request });
      return say(reply, turn);
    },

    /** Acts on words that have just taken away the card with this question. */
    async correct(text: string, heard: Heard, question: string, turn = turns.begin()) {
      const end = begin(text, heard);
      const steps = stepsOf(turn);
      const call = await callBehind(question);
      const { request, first } = revise(text, { question, call }, contextFor(heard));
      const decision = await withRecords(request, first, heard, steps);
      if (decision && (await goesToModel(text, heard, decision, steps))) return undefined;
      if (!decision || steps.signal.aborted) return end({ text: replies().notDone(text) }, steps);

      const goesOn = decision.type === "act" || decision.type === "offer" || !!decision.noRecord;
      const reply = goesOn ? await replyTo(decision, heard, steps) : undefined;
      if (decision.type === "act") return end(reply, steps, decision);
      const words = [replies().declined, reply?.text].filter(Boolean).join(" ");
      return end({ text: words }, steps, decision);
    },

    /** Typed words bring their `turn`. Speech ends the last one only if it is not mere talk. */
    async follow(text: string, heard: Heard, turn = turns.join()): Promise<string | undefined> {
      const end = begin(text, heard);
      const notDone = { text: replies().notDone(text) };
      if (turn.signal.aborted) return end(notDone, stepsOf(turn));
      const first = understand(text, contextFor(heard));
      // A card gives way only to a clear request, and not to a slip of the tongue.
      const isConfirming = store.get().confirmation !== null;
      const isNewer = heard.spoken && !isConfirming && first.type !== "ignore";
      let steps = stepsOf(isNewer ? turns.begin() : turn);

      const decision = await (steps.opening && !needsNoPage(first, tools)
        ? decideOnItsPage(text, heard, steps)
        : withRecords(text, first, heard, steps));
      // An answer to the card is newer than these words.
      const wasAnswered = isConfirming && store.get().confirmation === null;
      const mayAsk = tools.model && decision && !wasAnswered;
      if (mayAsk && (await goesToModel(text, heard, decision, steps))) return undefined;
      if (!decision || steps.signal.aborted || wasAnswered)
        return end(first.type === "ignore" ? undefined : notDone, steps);
      if (isConfirming && decision.type === "act") steps = stepsOf(turns.begin());
      return end(await replyTo(decision, heard, steps), steps, decision);
    },
  };
}
