// A short log has too few letters for statistics, but only its own encoding turns them into words that logs use.
import iconv from "iconv-lite";
import { decodeText, detectEncoding, replacedInPieces } from "../../../lot/text-file.ts";
import { LANGUAGES } from "../words/languages.ts";
import { knownWordCount } from "../words/vocabulary.ts";

const DOS_END_MARK = /\cZ+/;
const SAMPLED_BYTES = 1 << 14;
/** Among equals the first wins. UTF-16 without a byte-order mark shows no zeros when it starts with such words. */
const ENCODINGS = ["utf-8", ...LANGUAGES.flatMap(({ encodings = [] }) => encodings), "utf-16le", "utf-16be"];
/** Among thousands of wrong characters, two may make a word by chance. */
const CHARACTERS_A_CHANCE_WORD = 1000;

/** `isProven` is true when known words came out, or the bytes are sound Unicode. */
type LogText = { text: string; encoding: string; isProven: boolean };

export function decodeLog(path: string, bytes: Buffer, chosen?: string): LogText {
  const sample = bytes.subarray(0, SAMPLED_BYTES);
  const encoding = chosen ?? encodingByWords(sample) ?? detectEncoding(bytes);
  const text = replacedInPieces(decodeText(path, bytes, encoding), DOS_END_MARK, "");
  const isUnicode = /^utf/i.test(encoding) && !text.includes("\ufffd");
  return { text, encoding, isProven: isUnicode || wordsRead(sample, encoding) > 0 };
}

function encodingByWords(sample: Buffer): string | undefined {
  const fitting = ENCODINGS.filter((encoding) => encoding.startsWith("utf-16") === hasManyZeros(sample));
  const scored = fitting.map((encoding) => ({ encoding, words: wordsRead(sample, encoding) }));
  const [best] = scored.sort((a, b) => b.words - a.words);
  return best.words > 0 ? best.encoding : undefined;
}

const hasManyZeros = (sample: Buffer): boolean => /\d\0\d\0/.test(sample.toString("latin1"));

function wordsRead(sample: Buffer, encoding: string): number {
  const text = iconv.decode(sample, encoding).normalize("NFKC");
  const foreign = new Set(text.match(/[^\0-\x7f]/g));
  return knownWordCount(text) - Math.floor(foreign.size / CHARACTERS_A_CHANCE_WORD);
}
