import { allWords, folded } from "../words/languages.ts";

const MISSING_SIGN = /^(|n\.?\/?a\.?|#n\/a|\\n|-+|[–—?./])$/i;
const MISSING_WORDS = new Set(allWords(({ missing }) => missing));
const QUOTED_CHARACTERS = 40;
const LISTED_TEXTS = 20;

export type CellAt = { line: number; text: string };

export const isMissing = (text: string): boolean =>
  MISSING_SIGN.test(text) || MISSING_WORDS.has(text.toLowerCase().replace(" ", "_"));

/** What a spreadsheet saves of a time that it shows badly: 2.02403E+13, #####, or only the minutes as in 05:00.0. */
export const isCutShort = (text: string): boolean => /^(\d[.,]\d{1,6}e\+\d\d|#{3,}|\d\d:\d\d[.,]\d)$/i.test(text);

const EXPONENT = /^\d[.,]\d+e\+?[01]?\d$/i;

/** Such as 1.7104035E9, as Java writes a large number. */
export const hasExactExponent = (text: string): boolean => EXPONENT.test(text) && !isCutShort(text);

export const withoutExponent = (text: string): string =>
  EXPONENT.test(text) ? String(Number(text.replace(",", "."))) : text;

/** Without the marks that keep a spreadsheet from converting a value, and with plain spaces and digits. */
export function tidy(cell: string): string {
  const normal = (text: string): string => text.normalize("NFKC").replace(/\p{Cf}/gu, "");
  const plain = /[^ -~]/.test(cell) ? normal(cell).replace(/[‐-—−]/g, "-") : cell;
  return plain.trim().replace(/^="(.*)"$|^'([^']*)'?$|^`/, "$1$2");
}

/** A cell as a message shows it. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > QUOTED_CHARACTERS ? `${text.slice(0, QUOTED_CHARACTERS)}…` : text);

export const located = ({ text, line }: CellAt): string => `${quoted(text)} on line ${line}`;

export const listed = (texts: string[], joint = ", "): string =>
  (texts.length > LISTED_TEXTS ? [...texts.slice(0, LISTED_TEXTS), "…"] : texts).join(joint);

/** Whether `wanted`, from a flag, is this name in any letter case. */
export const isCalled = (name: string, wanted: string): boolean => name !== "" && plainName(name) === plainName(wanted);

const plainName = (name: string): string => folded(tidy(name)).replace(/[\s_-]+/g, " ");
