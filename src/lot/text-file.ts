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
const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "a file is in the way",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

export function fileError(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(`${path}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}`);
}

/** Reads a text file in whatever encoding it was saved, unless `encoding` names one. */
export function readTextFile(path: string, maxBytes: number, encoding?: string): string {
  if (encoding && !iconv.encodingExists(encoding)) throw new InputError(`${encoding} is not a known encoding`);
  try {
    const bytes = readAtMost(path, maxBytes);
    const text = iconv.decode(bytes, encoding ?? detectEncoding(bytes));
    if (text.includes("\0")) throw new InputError(`${path}: this is not a text file`);
    return text;
  } catch (error) {
    throw fileError(path, error);
  }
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

function detectEncoding(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") return "utf-32";
  // Without a byte-order mark, UTF-16 shows by the zero half of each Latin letter.
  if (/^(fffe|feff|..00..00|00..00..)/.test(mark)) return "utf-16";
  if (Buffer.from(bytes.toString()).equals(bytes)) return "utf-8";
  const guesses = analyse(bytes.subarray(0, CHUNK_BYTES)).filter(({ name }) => !/^(UTF|ASCII)/.test(name));
  const best = guesses.find(({ name, confidence }) => confidence >= 50 && iconv.encodingExists(name));
  return best && best.name !== "ISO-8859-1" ? best.name : "windows-1252";
}
