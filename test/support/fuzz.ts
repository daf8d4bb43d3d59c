// Damages a sample file in seeded ways. A reader must answer each result with data or with an InputError.
import { Random } from "../../src/lot/random.ts";

const MOST_FAULTS = 3;
const LONGEST_RUN = 64;
const MOST_REPEATS = 40;
const ODD_NUMBERS = [
  ...["", "0", "-0", "-1", "0.5", "1e-320", "1e9", "1e21", "1e308", "-1e308", "1e999", "NaN", "Infinity", "0x10"],
  ...["65536", "2147483648", "4294967296", "9007199254740993", "9".repeat(400), "1.2.3", "1,5", "٣"],
];

/** The text has one character for each byte. */
type Fault = (text: string, random: Random) => string;
/** Of the bytes or of the lines of a file. */
type Edit = (pieces: string[], at: number, random: Random) => string[];

const EDITS: Edit[] = [
  (pieces, at) => pieces.slice(0, at),
  (pieces, at, random) => pieces.toSpliced(at, 1 + random.below(3)),
  (pieces, at, random) => {
    const run = pieces.slice(at, at + 1 + random.below(LONGEST_RUN)).join("");
    return pieces.toSpliced(at, 0, run.repeat(1 + random.below(MOST_REPEATS)));
  },
  (pieces, at, random) => {
    const other = random.below(pieces.length);
    return pieces.with(at, pieces[other]).with(other, pieces[at]);
  },
];

function edited(pieces: string[], random: Random): string {
  return random.pick(EDITS)(pieces, random.below(pieces.length), random).join("");
}

const editBytes: Fault = (text, random) => edited([...text], random);

const editLines: Fault = (text, random) => edited(text.split(/(?<=\n)/), random);

const flipBit: Fault = (text, random) => {
  const at = random.below(text.length);
  return text.slice(0, at) + String.fromCharCode(text.charCodeAt(at) ^ (1 << random.below(8))) + text.slice(at + 1);
};

const oddNumber: Fault = (text, random) => {
  const numbers = [...text.matchAll(/\d+(\.\d+)?/g)];
  if (numbers.length === 0) return text;
  const { index, 0: number } = random.pick(numbers);
  const odd = Buffer.from(random.pick(ODD_NUMBERS)).toString("latin1");
  return text.slice(0, index) + odd + text.slice(index + number.length);
};

/** Odd numbers count twice, since they leave the syntax whole and so get furthest into a reader. */
const FAULTS = [editBytes, editLines, flipBit, oddNumber, oddNumber];

/** `count` copies of `bytes`, each with one to three faults. The same seed gives the same copies. */
export function mutations(bytes: Uint8Array | string, seed: number, count: number): Buffer[] {
  const random = new Random(seed);
  const sample = Buffer.from(bytes).toString("latin1");
  return Array.from({ length: count }, () => {
    let text = sample;
    for (let left = 1 + random.below(MOST_FAULTS); left > 0 && text; left--) text = random.pick(FAULTS)(text, random);
    return Buffer.from(text, "latin1");
  });
}
