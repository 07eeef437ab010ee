import type { NavaiBackendFunctionDefinition } from "../functions/types";
import type { Params } from "../routes/fill";
import type { OpenPage } from "../routes/open-page";
import type { NavigationPlan, RouteChoice } from "../routes/types";
import type { Clause, Span } from "./clause";
import type { ScoredMatch } from "./names/match";
import type { RecordQuery } from "./records/query";
import type { ListedLookup, RecordAnswer } from "./records/types";
import type { PageControls } from "./on-page/types";
import type { PageText } from "./page-text/types";
import type { Ranks } from "./topics/words";

export type Call = { name: string; payload: Record<string, unknown> };

/** A page to offer or, with a `call`, a function. A function's `path` is only a key. */
export type Choice = RouteChoice & {
  call?: Call;
  /** Found in what may have been talk in the room, so a passing "yeah" does not take it. */
  isGuess?: boolean;
};

/** A value that was asked for: a page's parameter or, with a `call`, a function's field. */
export type Needs = NonNullable<Extract<NavigationPlan, { ok: false }>["needs"]> & { call?: Call };

export type Context = OpenPage & {
  functions: NavaiBackendFunctionDefinition[];
  /** Missing where the setting is off, or there is no page. */
  controls?: PageControls;
  pageText?: PageText;
  /** The visitor's language, which settles a request that could be in several. */
  language?: string;
  /** How rare each word is, by language. */
  ranks?: Record<string, Ranks>;
  /** Speech may be meant for someone else in the room; typed text never is. */
  spoken: boolean;
  /** The recogniser is unsure of the words. */
  doubted?: boolean;
  /** What else those words may have been, the likeliest first. */
  rivals?: string[];
  /** What the assistant last asked: which of these, or a value. */
  choices?: Choice[];
  needs?: Needs;
  lookups?: ListedLookup[];
  /** What the lookups gave when they were asked about this request. */
  found?: RecordAnswer & { query: RecordQuery };
  /** What it last did, which a "no, I meant" may be about. */
  last?: Action;
};

export type Action =
  | { type: "navigate"; target: string; params?: Params }
  /** With `lacks`, it asks for that field first. `said` are words that did not suit the field. */
  | ({ type: "function"; lacks?: { field: string; said?: string } } & Call);

/** One thing that a clause may ask for. */
export type Candidate = {
  source: string;
  action: Action;
  /** How it is offered. */
  choice: Choice;
  /** Near 1 for the very words of a name or a phrase. scores.ts has the scale. */
  score: number;
  /** The places of the words that it accounts for. */
  explains: number[];
  reason: string;
  /** Its score has already paid for the words that it leaves unexplained. */
  allowsStrays?: boolean;
  /** It holds free text, which would explain any words at all. */
  takesAnyWords?: boolean;
  /** The app's own data has these very words, which settles a recogniser's doubt. */
  isBorneOut?: boolean;
  /** Words that it enters, which are text even where they sound like a request or a "never mind". */
  dictation?: Span;

  /** It gives a field a value, and leaves the page's controls as they are. */
  fills?: boolean;
  /** The words that a further step may borrow. Default: the first. */
  verb?: Span;
  /** It has yet to look, in closed menus or by a search, and may find nothing. */
  mustLook?: boolean;
  /** It must still ask for a value. */
  isPartial?: boolean;
  /** Whether more words could turn it into something else. Default: they could. */
  mayGoOn?(): boolean;
  /** How a page was named. */
  match?: ScoredMatch;
};

export type Source = (clause: Clause, context: Context) => Candidate[];

/** A candidate once weighed. A `doubt` says why it may only be offered. */
export type Weighed = Candidate & { strays: number[]; doubt?: string };

export type Outcome =
  /** `later` is the rest of the request, which only the page that opens first can understand. */
  | { type: "act"; steps: Weighed[]; later?: string }
  | { type: "offer"; choices: Choice[] }
  /** A request that nothing fits. With a `part`, the rest of it was clear. */
  | { type: "unknown"; part?: string }
  /** Taken back, forbidden or declined. */
  | { type: "cancel" }
  /** Talk that asks for nothing. */
  | { type: "ignore" };

export type Decision = Outcome & { clause: Clause; candidates: Weighed[] };

export type Judgement = {
  /** No further word could change the command, so it is safe to act on in mid-pause. */
  complete: boolean;
  /** What to listen for in a second reading. Empty when the text needs none. */
  vocabulary: string[];
  /** The values that an open question waits for, where the text is none of them. */
  values?: string[];
};
