import { isUtf8 } from "node:buffer";
import { randomUUID } from "node:crypto";
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { analyse } from "chardet";
import iconv from "iconv-lite";
import { InputError, messageOf } from "./input-error.ts";

const CHUNK_BYTES = 1 << 16;
/** It ends before a separator, so that no field is cut in two. */
const PIECE = /.{1,65536}[^\t\r\n",;|]{0,65536}/gs;
const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "a file is in the way",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

/** A name or two is too little for chardet's statistics, but seldom reads as words in a wrong encoding. */
const WORDS_BY_ENCODING = {
  "windows-1251": /(?<![Ѐ-ӿ])(?:[Ѐ-Я]?[а-џ]+|[Ѐ-Я]+)(?![Ѐ-ӿ])|[«»№]/g,
  shift_jis: /[\u3000-\u30ff\u4e00-\u9fff]/g,
  "euc-kr": /[가-힣]/g,
  gbk: /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]/g,
};

export function fileError(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(`${path}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}`);
}

/** Reads a text file in whatever encoding it was saved, unless `encoding` names one. */
export function readTextFile(path: string, maxBytes: number, encoding?: string): string {
  return decodeText(path, readBytes(path, maxBytes), encoding);
}

export function readBytes(path: string, maxBytes: number): Buffer {
  try {
    return readAtMost(path, maxBytes);
  } catch (error) {
    throw fileError(path, error);
  }
}

export function decodeText(path: string, bytes: Buffer, encoding = detectEncoding(bytes)): string {
  if (!iconv.encodingExists(encoding)) throw new InputError(`${encoding} is not a known encoding`);
  // Fixed-width exports pad their fields with NULs.
  const text = replacedInPieces(iconv.decode(bytes, encoding), /(?<!\0)\0+(?=[\t\r\n",;|]|$)/, "");
  if (text.includes("\0")) throw new InputError(`${path}: this is not a text file`);
  return withoutFence(text);
}

/** For millions of matches, on which `replace` runs out of memory. `pattern` has no groups that capture and no flag g. */
export function replacedInPieces(text: string, pattern: RegExp, replacement: string): string {
  return pattern.test(text) ? text.replace(PIECE, (piece) => piece.split(pattern).join(replacement)) : text;
}

/** Replaces the file in one step, so a failure leaves the old one whole. */
export function writeTextFile(path: string, text: string): void {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device must be written to, not replaced.
    if (existing && !existing.isFile()) {
      writeFileSync(path, text);
      return;
    }
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(draft, text, { flush: true });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Text copied from Markdown keeps its code fence. The opening line is left empty, so that line numbers hold. */
function withoutFence(text: string): string {
  const opening = /^```\w* *(?=[\r\n])/.exec(text);
  return opening && text.trimEnd().endsWith("```") ? text.trimEnd().slice(opening[0].length, -3) : text;
}

// In chunks, because a pipe has no size to ask for.
function readAtMost(path: string, maxBytes: number): Buffer {
  const file = openSync(path, "r");
  try {
    const chunks: Buffer[] = [];
    const { size } = fstatSync(file);
    for (let total = 0; Math.max(total, size) <= maxBytes; ) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(file, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    throw new InputError(`${path}: the file is larger than the limit of ${maxBytes / 2 ** 20} MiB`);
  } finally {
    closeSync(file);
  }
}

export function detectEncoding(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") return "utf-32";
  // Without a byte-order mark, UTF-16 shows by the zero half of each Latin letter.
  if (/^(fffe|feff|..00..00|00..00..)/.test(mark)) return "utf-16";
  if (isUtf8(bytes) || mark.startsWith("efbbbf")) return "utf-8";
  // Only the words outside ASCII say anything about the encoding, and they may be few and far down.
  const foreign = foreignWords(bytes);
  const characters = [...foreign.toString()].filter((character) => character > "\x7f");
  // UTF-8 with a stray byte is still UTF-8.
  if (characters.filter((character) => character === "\ufffd").length < characters.length / 4) return "utf-8";
  // Accents come one or two at a time; in other scripts whole words are outside ASCII.
  const marks = foreign.toString("latin1");
  const inRuns = marks.match(/[\x80-\xff]{4,}/g)?.join("").length ?? 0;
  const isLatin = inRuns < (marks.match(/[\x80-\xff]/g)?.length ?? 0) / 2;
  const best = analyse(isLatin ? bytes.subarray(0, CHUNK_BYTES) : foreign).find(
    ({ name, confidence }) => confidence >= 50 && !/^(UTF|ASCII)/.test(name) && iconv.encodingExists(name),
  );
  if (best) return best.name === "ISO-8859-1" ? "windows-1252" : best.name;
  const readsAsWords = ([name, words]: [string, RegExp]): boolean =>
    !isLatin && !/[^ -~]/.test(iconv.decode(foreign, name).replace(words, ""));
  return Object.entries(WORDS_BY_ENCODING).find(readsAsWords)?.[0] ?? "windows-1252";
}

function foreignWords(bytes: Buffer): Buffer {
  let words = "";
  for (const [word] of bytes.toString("latin1").matchAll(/[\x80-\xff][@-~\x80-\xff]{0,200}/g)) {
    words += `${word} `;
    if (words.length > CHUNK_BYTES) break;
  }
  return Buffer.from(words, "latin1");
}
