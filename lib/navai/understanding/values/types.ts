export type DateType = "date" | "time" | "datetime" | "month";
export type ValueType = "text" | "number" | "digits" | "postcode" | "email" | "url" | DateType;

export type ValueOptions = {
  /** The visitor's, such as `en-GB`. Its words are tried first, and it orders a numeric date. */
  language?: string;
  now?: Date;
  /** Picks the year when none is said. Default: the nearest. */
  prefer?: "past" | "future";
};
