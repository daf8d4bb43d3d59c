// The shape of a language's table. Each entry lists words with spaces between them. Letter case and accents do not
// matter, `*` stands for any letters, `_` for a space, and `(a|b)` and `?` work as in a regular expression.

export const UNITS = ["days", "hours", "minutes", "seconds", "milliseconds"] as const;
export type Unit = (typeof UNITS)[number];

export const DATE_PARTS = ["year", "month", "day", "hour", "minute"] as const;
export type DatePart = (typeof DATE_PARTS)[number];

/** Words in the names of columns, and in cells that are labels. */
export interface Names {
  arrival: string;
  departure: string;
  /** These two also turn up as plain prepositions, as in "exit in UTC", so they count only when no other word does. */
  from: string;
  until: string;
  /** Those words for an end that a booking or a season ticket has too, unlike "entry" and "exit". */
  vague: string;
  /** Of the time that really was, beside a booked one. */
  actual: string;
  /** Both ends in one breath, which makes it neither. */
  bothWays: string;
  /** Of a column that tells entries from exits. */
  direction: string;
  /** A duration, even beside the word for an end. */
  duration: string;
  /** A duration, unless an end is named too. */
  stay: string;
  date: string;
  time: string;
  /** Not the car's own time but a booking's, a payment's or a charger's. It serves when there is nothing better. */
  aside: string;
  /** When the row was written, which is never a departure. */
  bookkeeping: string;
  /** Time that is granted rather than spent, which is never a duration. */
  allowance: string;
  /** Counts and averages over many cars. */
  tally: string;
  occupancy: string;
  /** A part of the whole, such as a percentage. */
  share: string;
  /** A number that names something rather than counts it. */
  identifier: string;
  /** What tells one car or visit from another. */
  car: string;
  /** What many cars share, such as a type or a gate. */
  shared: string;
  /** The label of a row that sums up others. */
  total: string;
}

/** Words inside dates and times. They are matched as they stand, without patterns. */
export interface Spelling {
  /** Each follows its number, as in 3月 and 8시. */
  marks: Record<DatePart | "second", string>;
  am: string;
  pm: string;
  /** Of the words for pm, those for the hours around noon, and for those up to midnight. */
  noon?: string;
  night?: string;
  /** Thirty minutes, after an hour. */
  half: string;
  weekdays: string;
  /** The year before each era's first. */
  eras: Record<string, number>;
}

export interface Language {
  /** Its script puts no spaces between words, so names of two characters or more are found inside longer ones. */
  isUnspaced?: boolean;
  /** The legacy encodings that its words can tell apart. */
  encodings?: string[];
  names: Partial<Names>;
  /** After a number, or in the name of a duration. */
  units?: Partial<Record<Unit, string>>;
  /** In the name of a column that holds one part of a date or time. */
  parts?: Partial<Record<DatePart, string>>;
  /** Whole cells that say that there is no value. */
  missing?: string;
  /** In a date, and without meaning. */
  fillers?: string;
  spelling?: Spelling;
}
