import { createHash, randomBytes, timingSafeEqual } from "node:crypto";

export const digestOf = (text: string): string => createHash("sha256").update(text).digest("base64url");

/** Comparing digests takes the same time whatever the secrets' lengths and contents. */
export const sameSecret = (a: string, b: string): boolean =>
  timingSafeEqual(Buffer.from(digestOf(a)), Buffer.from(digestOf(b)));

/** 128 random bits. Hex, because a ticket that began with a dash would read as a flag. */
export const randomTicket = (): string => randomBytes(16).toString("hex");
