import { stemmer } from "stemmer";
import type { Language } from "./types";
import { values } from "./values/en";

/** Verbs whose forms no rule finds. "did" and "was" stay apart, as they tell past from present. */
const IRREGULAR = `be/am/is/are was/were begin/began/begun break/broke/broken bring/brought
  build/built buy/bought catch/caught choose/chose/chosen come/came do/does
  draw/drew/drawn drink/drank/drunk drive/drove/driven eat/ate/eaten fall/fell/fallen feel/felt
  find/found fly/flew/flown forget/forgot/forgotten freeze/froze/frozen get/got/gotten
  give/gave/given go/went/gone/goes grow/grew/grown have/has hear/heard hide/hid/hidden
  hold/held keep/kept know/knew/known lend/lent lose/lost make/made meet/met pay/paid
  ride/rode/ridden run/ran say/said see/saw/seen sell/sold send/sent sing/sang/sung sleep/slept
  speak/spoke/spoken spend/spent steal/stole/stolen take/took/taken teach/taught tell/told
  think/thought throw/threw/thrown wake/woke wear/wore/worn win/won withdraw/withdrew/withdrawn
  write/wrote/written`;
/** A description says "your" where a visitor says "my". */
const PERSONS = "you/i/me/we/us your/my/our";

const BASE_FORMS = new Map(
  `${IRREGULAR} ${PERSONS}`.split(/\s+/).flatMap((verb) => {
    const [base = "", ...forms] = verb.split("/");
    return forms.map((form) => [form, base] as const);
  }),
);

export const en: Language = {
  code: "en",
  words: {
    articles: "a, an, the, my, our, your, this",
    smallWords: `i, me, we, us, you, it, s, d, m, ll, is, are, am, be, do, does, can, could, would,
      will, shall, to, of, for, at, into, with, and, or, from`,
    fillers: `please, thanks, thank, now, just, again, then, ok, okay, hey, hi, so, well, um, uh, let,
      lets, want, wanna, need, like, what, whats, where, wheres, how, hows, there, here, over, about,
      back, all, go, going, open, show, take, bring, pull, get, navigate, head, jump, switch, return,
      visit, view, see, find, look, check, change, edit, update, manage, tell, page, screen, section,
      tab, menu, overview`,
    particles: "up, on, in, out",

    courtesies: `please, ok, okay, hey, hi, hello, so, well, um, uh, oh, now, just, and, then, also,
      actually, sorry, yes, yeah, all right, alright, kindly, quickly, let's, let (me|us),
      (can|could|would|will) you, (can|could|may) (i|we), shall we, i (want|need|would like) (you|) to,
      i'd like (you|) to, i wanna`,
    closings: "please, thanks, thank you, (right|) now, for me, instead, again, too, as well",
    commands: `go (show|view|visit|), open, show, take (me|us), bring (me|up), pull up, get me, navigate, (head|jump) (to|over|back),
      (switch|return|back) to, visit, view, display`,
    wishes: `i (want|need|would like|wanna), i'd like, (i'm|i am) looking for, (can|could|may) i,
      let me, see, look (at|up), check, change, edit, update, manage, find, get to, (give|tell) me,
      help me, how (do|can) i`,
    questions: `what, what's, where, where's, when, why, which, who, how (many|much|long|often|far|), how's, is, are, am, was, were,
      do, does, did, has, have, will, would, shall, should, can, could, any`,
    subjects: `i, i'm, i've, we, you, he, she, it, it's, they, there, that, that's, this, his, her, their,
      someone, somebody, everyone, nobody, see you, thanks for, thank you for`,
    auxiliaries: "is, are, was, were, has, have, had, will, seems, isn't, wasn't, hasn't, won't",
    selves: "i, me, my, mine, im, ive",
    listeners: "you, your",
    asking: "please, (can|could|would|will) you, need, needs, what, why, how, when, where",
    pageVerbs: `search, find, filter, sort, show, click, press, choose, select, set, change, type, check,
      uncheck, turn, clear, add, submit, save, hide, mark, create, delete, remove, edit, increase,
      decrease, reply, send, expand, collapse, fill, enter`,

    connectors: "and, then, and (then|also), after that",
    alternatives: "and, or",
    negations: `no, not, never, neither, nor, without, except, instead of, rather than, cannot,
      (don|doesn|didn|won|wouldn|shouldn|couldn|can|isn|wasn|aren|hasn|haven|mustn)'t`,
    complaints: `(is|are|was|were|has|have|had|does|did|can|could|will|am|it's|i'm|still) not,
      (i|we|they|still|just|why) (don't|do not),
      (have|has|had|is|was|there's) (no|never), not (work|working|show|showing|able|sure|yet|been),
      no longer, never (got|came|arrived|received|made),
      cannot, (doesn|didn|won|wouldn|couldn|can|isn|wasn|aren|hasn|haven)'t`,
    refusals: `don't, do not, not, never, no need, (i|we) (don't|do not|never) (want|need|wanna),
      (i'd|i would) rather not, you (shouldn't|should not|mustn't|must not)`,
    exclusions: "not, from, except, anything but, out of, instead of, rather than",
    retractions: `never mind, nevermind, (forget|scratch|strike|ignore|disregard) (it|that),
      forget about it, cancel that, just kidding, i changed my mind, on second (thought|thoughts),
      actually (no|don't), maybe (not|later)`,
    corrections: "i (mean|meant), i said, no wait, wait no, or rather, make that",
    hesitations: `no, nope, not (now|yet|really|), or not, stop, wait, cancel (it|), don't, hold on,
      hang on, no thanks, oops, sorry, actually`,

    yes: "yes, confirm, i confirm, confirmed",
    casualYes: "yeah, yep, yup, sure, ok, okay, go ahead, do it, of course",
    no: `no, nope, nah, cancel (that|it|), stop, (don't|do not) (do it|do that|), not now, never mind,
      forget it, none (of them|), neither`,
    on: "on, true, enable, enabled",
    off: "off, false, disable, disabled",

    one: "a, an, another",
    amounts: `all, both, some, few, several, many, lots, loads, plenty, bunch, pair, pairs, half, double,
      triple, twice, thrice, times, dozens, hundreds, thousands, every, fewer`,
    last: "last, latter",
    picks: `open (up|), show (me|us|), (go|head|switch|jump|navigate|take me) to, go (with|for|),
      (bring|pull) up, view, see, visit the, display, (how|what) about,
      choose, pick, select, click (on|), press, tap, take, use, (give|get) me, do,
      i (want|need|would like|choose|pick|prefer|think|guess), i'd like, (i'll|i will), it's, it is, that's`,
    pointers: "that, that one, number, option, choice, it's, it is, that's, more",
    valueLabels: "number, num, no, nr, id, called, named",
    views: "list, details, detail, history, status, info, overview, page, screen",
  },
  answers: {
    asides: `uh, uhh, um, umm, uhm, er, erm, ah, oh, hm, hmm, mm, mhm, sorry,
      please, (thanks|thank you) (a lot|so much|very much|), many thanks, cheers, (right|) now,
      right away, then, for me, sir, no (problem|worries), good, great, fine,
      perfect, lovely, cool, right, indeed, really`,
    leadIns: `well, so, actually, oops, i (said|mean|meant), (that|it|everything)'s,
      (that|it|this|everything) (is|was|all|looks|sounds|seems), very, quite, totally`,
    particles: "yes, yeah, yep, yup, sure, ok, okay",
    agreements: `(that's|that is|it's|it is) (all|) (right|correct|fine|good|great|perfect|okay|ok),
      (that's|that is) (it|the (right|correct|) one), you got it, i'd (like|love) (to|that), (that's|that is) what i (want|said|meant), correct, exactly,
      absolutely, definitely, certainly, all right, alright, (that|it|) (sounds|looks) (good|great|right|fine),
      (that|it) works, (that would|that'd|that will|that'll) be (great|good|fine|perfect|nice), all good, please do (it|that|so|),
      (you can|you may|let's|just|) (go ahead|proceed|continue|do it|do that|do so), go for it,
      go on, carry on, go right ahead, go ahead (with it|with that|and do it|and do that), let's go,
      (i'm|i am) (sure|certain|positive), i (do|agree|approve|would), i (want|would like) (to|that),
      (confirm|approve) (it|that), approved, agreed, sure thing, for sure, why not, by all means`,
    declines: `wait (a (second|sec|minute|moment)|), (hold|hang) on (a (second|sec|minute|moment)|),
      (just a|one) (second|sec|minute|moment), not (yet|really|today|right now|this time|that|that one|him|her|them),
      (maybe|) later, no way, (absolutely|definitely|certainly|of course|better|maybe) not,
      (i'd|i would|) rather not, i (don't|do not) (want (to|it|that)|think so|), (i've|i have|i) changed my mind,
      wrong, incorrect, not (right|correct|it), (leave|keep|skip|stop) it,
      (forget|scratch) that, nevermind, abort, let's not, no need`,
    questionOpeners: `(are you sure (that|) you|do you|would you) (really|) (want|like|wish) (me|) to,
      (shall|should|may|can) (i|we), really, permanently, press, click`,
    echoOpeners:
      "and, just, let's, you (can|may), i (do|) (want|would like) (you|) to, i'd like (you|) to, do",
    padding: "it, them, that, these, those, anyway, form",
    prepositions: "to, for, from, at, on, in, into, with, of, as, by",
    completions: "on, off, in, out, up, down, all",
    verbEndings: "",
    pluralEndings: "s, es",
    changes: `(can you|could you|let's|) (make|change|switch|set) (it|that|this|them|those) (to|into|),
      actually, instead, rather, i (mean|meant|said), or rather, (it|that) should (be|say), correction`,
    afterChanges: "instead (please|)",
    objections: "but, only, except, although, though, however, just",
  },
  rewordings: {
    submit: "save, send (it off|)",
    "order, buy, purchase":
      "order, buy, purchase, (place|confirm) (the|my|that|this) order, place order, place it",
    "delete, remove, erase": "delete, remove, erase",
    send: "send it (off|over|out)",
    "book, reserve": "book, reserve, make the (booking|reservation)",
    "sign, log": "(sign|log) (me|)",
  },
  numbers: {
    counting: `zero/oh one two three four five six seven eight nine ten eleven twelve thirteen fourteen
      fifteen sixteen seventeen eighteen nineteen`,
    tens: "twenty thirty forty/fourty fifty sixty seventy eighty ninety",
    ordinals: `first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth
      thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth`,
    scales: { couple: 2, dozen: 12, hundred: 100, thousand: 1e3, million: 1e6 },
    homophones: { won: 1, to: 2, too: 2, for: 4, ate: 8 },
    repeats: { double: 2, triple: 3, treble: 3 },
    halves: ["and a half"],
    and: "and",
    minus: ["minus", "negative"],
    point: "point",
    decimalSign: ".",
  },
  places: [
    "(the|) (option|choice|item|result|) (number|) {number}",
    "the number {number} one",
    "(the|to the|that|) {ordinal} (one|option|choice|item|result|) (of them|of those|there|)",
  ],
  values,
  phrases: {
    go_back: ["go back", "back", "(go to the|) previous page", "take me back"],
    go_forward: ["go forward", "forward"],
    scroll: [
      "scroll {direction}",
      "(scroll|go|back) to the {direction}",
      "(scroll|go) to the {direction} of the page",
      "page {direction}",
      "scroll all the way down {direction=bottom}",
      "scroll all the way up {direction=top}",
    ],
    list_commands: ["what can I say", "what can (you|I) do (here|)"],
    stop_listening: ["stop listening", "stop voice", "goodbye"],
    fill_field: ["(set|change) {field} to {value}", "(check|turn on) {field}"],
    clear_field: ["(clear|uncheck|turn off) {field}"],
    submit_form: ["(submit|save) (the form|)"],
    switch_theme: [
      "(switch to|change to|turn on|enable|activate|use|) {theme} (mode|theme)",
      "(switch|set|change) the theme to {theme}",
      "(turn|switch) {theme} mode on",
      "make (it|the page|the site) {theme}",
      "(switch|toggle|change) the theme",
      "toggle (dark|light) mode",
      "(turn off|switch off|disable|deactivate|exit|leave) the dark (mode|theme) {theme=light}",
      "(turn off|switch off|disable|deactivate|exit|leave) the light (mode|theme) {theme=dark}",
      "(turn|switch|) dark mode off {theme=light}",
      "(turn|switch|) light mode off {theme=dark}",
    ],
    sign_in: ["(sign|log) (|me) in", "(go to|open) the (login|sign in) (page|)"],
    sign_out: ["(sign|log) (|me) (out|off)", "(sign|log) (|me) out of my account"],
  },
  soundedCommands: ["open", "go open", "go to", "show me", "take me to"],
  stem: (word) => stemmer(BASE_FORMS.get(word) ?? word),
  loadRanks: async () => (await import("./en-ranks.js")).default.split(" "),
};
