import type { DateLanguage } from "../types";

export const en: DateLanguage = {
  words: {
    "": "on, the, slash, dash, in the year",
    "1": "a, an",
    "30th": "thirtieth",
    "30 minutes": "half an hour",
    "2 weeks": "a fortnight",
    weeks: "weeks time, week's time",
    after: "from",
    later: "from (now|today)",
    "in 2 days": "day after tomorrow",
    "2 days ago": "day before yesterday",
    "end of the month": "end of (the|this) month",
    coming: "(this|) coming",
    "@0": "am, a m, (in the|) morning",
    "@12": "pm, p m, (in the|) (afternoon|evening)",
    "@18": "(at|) night",
    "today @0": "this morning",
    "today @12": "this (afternoon|evening)",
    "today @18": "tonight",
    "12 @9": "(twelve|12|) (noon|midday)",
    "12 @18": "(twelve|12|) midnight",
  },
  times: {
    "{h} (o'clock|oclock|hundred|hundred hours|), {h} {mm} (hours|)": 0,
    "{m} (minutes|) (past|after) {h}, {-m} (minutes|) (to|till|before) {h}": 0,
    "(a|) quarter (past|after) {h}": 15,
    "half past {h}": 30,
    "(a|) quarter (to|till|before) {h}": -15,
  },
  monthFirst: /^en(-US)?$/i,
};
