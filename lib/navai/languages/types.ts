import type { ValueLanguage } from "./values/types";

/** Words and phrases with commas between them. "(can|could) you" stands for both. */
type List = string;

export type WordLists = {
  articles: List;
  /** Words that carry no meaning even inside a name. */
  smallWords: List;
  /** Further words that wrap a name in a request: "want", "page". */
  fillers: List;
  /** Wrapping after a filler, as in "open up", but part of the name in "sign up". */
  particles: List;

  /** What may come before a request, and after it. */
  courtesies: List;
  closings: List;
  /** How a request for a page starts. */
  commands: List;
  wishes: List;
  questions: List;
  /** How a statement starts, and the verbs that show one in mid-sentence. */
  subjects: List;
  auxiliaries: List;
  /** What turns a statement into a request: "my card is bent, what now". */
  asking: List;
  /** How visitors speak of themselves, and of whoever listens. */
  selves: List;
  listeners: List;
  /** Verbs for what a page may offer once it is open: "open products and search for lamps". */
  pageVerbs: List;

  /** What joins two requests, and two alternatives. */
  connectors: List;
  alternatives: List;
  negations: List;
  /** Negations that tell of a trouble, and forbid nothing: "my card hasn't come". */
  complaints: List;
  /** How a request that forbids something starts. */
  refusals: List;
  /** What rules out the page named next: "from settings to the cart". */
  exclusions: List;
  /** What takes a request back, and what replaces it with the words that follow. */
  retractions: List;
  corrections: List;
  /** Corrections only where punctuation sets them off: "the cart, no, orders". */
  hesitations: List;

  /** A deliberate yes, one that people also say in passing, and a no. */
  yes: List;
  casualYes: List;
  no: List;
  on: List;
  off: List;

  /** Articles that mean one of something. */
  one: List;
  /** Amounts that are no exact number. */
  amounts: List;
  last: List;
  /** What may open the pick of a choice, one after another: "I think", "I'll take". */
  picks: List;
  /** What surrounds a value: "it's 42", "order number 42". */
  pointers: List;
  valueLabels: List;
  /** In "ticket history", these say what to show and not which ticket. */
  views: List;
};

/** How a card's question is answered, beyond the `yes`, `casualYes` and `no` of any question. */
export type AnswerLists = {
  /** What may stand around a yes or a no, and is neither: "uh", "thanks". */
  asides: List;
  /** What may only come before one, since more would follow it: "well", "I mean". */
  leadIns: List;
  /** The ways to agree that are no verb, and so can have no object. */
  particles: List;
  /** Further ways to agree, which count as a casual yes, and to decline. */
  agreements: List;
  declines: List;

  /** What may come before the verb of a question, and before that of its echo. */
  questionOpeners: List;
  echoOpeners: List;
  /** What an echo may add or leave out, as it may articles: "it", "anyway". */
  padding: List;
  /** What opens a further part of a question, which an echo may leave out: "for $98". */
  prepositions: List;
  /** What may end an echo in mid-question: "turn it off", "delete them all". */
  completions: List;
  /** The endings by which forms of one verb, and of one noun, differ. */
  verbEndings: List;
  pluralEndings: List;

  /** What brings in another value, what follows one, and what goes on from a yes or a no. */
  changes: List;
  afterChanges: List;
  objections: List;
};

/** Functions whose phrases every language has. Yours can take them with `builtInPhrases`. */
export type BuiltInPhrases =
  | "go_back"
  | "go_forward"
  | "scroll"
  | "list_commands"
  | "stop_listening"
  | "fill_field"
  | "clear_field"
  | "submit_form"
  | "switch_theme"
  | "sign_in"
  | "sign_out";

export type Language = {
  /** Such as `de`. */
  code: string;
  words: WordLists;
  answers: AnswerLists;
  /** From verbs that a question may have, in English too, to what an echo may say in their place. */
  rewordings: Record<List, List>;
  numbers: {
    /** Spellings of 0, 1, 2 and so on, with spaces between numbers and `/` between spellings. */
    counting: string;
    /** The same for 20, 30 and so on, and for first, second and so on. */
    tens: string;
    ordinals: string;
    /** Words that multiply what precedes them, such as "hundred", and other single values. */
    scales: Record<string, number>;
    others?: Record<string, number>;
    /** How a recogniser may write the last word of a number, as in "order forty to". */
    homophones?: Record<string, number>;
    /** Words that repeat the next digit: "double five". */
    repeats?: Record<string, number>;
    /** What ends a number and adds a half to it. */
    halves?: string[];
    and: string;
    minus: string[];
    point: string;
    /** The sign before decimals. The other of "." and "," groups thousands. */
    decimalSign: "." | ",";
  };
  /** Every way to name a place in a list, around a `{number}` or an `{ordinal}` such as "last". */
  places: string[];
  /** The first of each list is the one that "What can I say?" shows. */
  phrases: Record<BuiltInPhrases, string[]>;
  /** For units and spelt addresses. Without it they are said in the others. */
  values?: ValueLanguage;

  /** Orders may end in their verb, as "Nachrichten löschen" does. */
  verbComesLast?: boolean;
  /** Commands to know by their sound when the recogniser garbles them. English sounds only. */
  soundedCommands?: string[];
  /** One key for all forms of a word. Default: the word without its plural in -s. */
  stem?(word: string): string;
  /** Stems from the commonest to the rarest. Without them, a longer word counts as rarer. */
  loadRanks?(): Promise<string[]>;
};
