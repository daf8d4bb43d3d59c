import { ENGLISH } from "./english.ts";
import { EUROPEAN } from "./european.ts";
import { JAPANESE } from "./japanese.ts";
import { KOREAN } from "./korean.ts";
import type { Language } from "./language.ts";
import { SIMPLIFIED_CHINESE } from "./simplified-chinese.ts";
import { TRADITIONAL_CHINESE } from "./traditional-chinese.ts";

/** All apply at once, since logs mix them. */
export const LANGUAGES: Language[] = [ENGLISH, ...EUROPEAN, SIMPLIFIED_CHINESE, TRADITIONAL_CHINESE, JAPANESE, KOREAN];

/** In lower case and without accents. */
export const folded = (text: string): string => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").normalize();

/** One entry's words in every language. */
export const allWords = (entryOf: (language: Language) => string | undefined): string[] => [
  ...new Set(LANGUAGES.flatMap((language) => folded(entryOf(language) ?? "").match(/\S+/g) ?? [])),
];

const EAST_ASIAN_LETTER = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]`;
const EAST_ASIAN = new RegExp(EAST_ASIAN_LETTER, "u");
const EAST_ASIAN_GAP = new RegExp(String.raw`(?<=${EAST_ASIAN_LETTER})\s+(?=${EAST_ASIAN_LETTER})`, "gu");

export const hasEastAsianLetters = (text: string): boolean => EAST_ASIAN.test(text);

/** 주차 시간 is 주차시간, and 合 计 is 合计 spread over its cell. */
export const closedUp = (text: string): string => text.replace(EAST_ASIAN_GAP, "");
