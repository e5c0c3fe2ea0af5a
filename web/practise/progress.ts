// A student's work on one exercise, as browsers and course platforms keep it. Every later release
// must read this form.

import { hash } from "../util/hash.ts";
import { fieldsOf } from "../util/storage.ts";

export interface Progress {
  v: 1;
  /** Which exercise: see `exerciseId`. */
  exercise: string;
  /** Which shuffle of its heap, if any. */
  seed: number | null;
  /** The points for each question that is over. */
  points: number[];
  /** Wrong answers to the question in hand. */
  misses: number;
  /** The most points of any finished attempt before this one. */
  best?: number;
}

/** For an answer at the first try, at a later one, and for giving up. */
export const POINTS = { first: 1, later: 0.5, shown: 0 };

/** `scenario` is an example's id or the text, so that changing the language changes nothing. */
export const exerciseId = (scenario: string, collector: string, seed: string | null): string =>
  `${collector}:${hash(`${seed ?? ""}\n${scenario}`).toString(36)}`;

export const fresh = (exercise: string, seed: number | null): Progress => ({
  v: 1,
  exercise,
  seed,
  points: [],
  misses: 0,
});

const isSeed = (value: unknown): value is number =>
  Number.isInteger(value) && Number(value) >= 0 && Number(value) < 2 ** 32;

/** Any word will do as a seed: a student's number or name, say. */
export const seedOf = (word: string): number =>
  /^\d+$/.test(word) && isSeed(Number(word)) ? Number(word) : hash(word);

export function readProgress(stored: unknown): Progress | undefined {
  const { v, exercise, seed, points, misses, best } = fieldsOf(stored);
  const arePoints =
    Array.isArray(points) && points.length <= 100 && points.every((point) => Object.values(POINTS).includes(point));
  if (v !== 1 || typeof exercise !== "string" || !(seed === null || isSeed(seed)) || !arePoints || !isSeed(misses))
    return undefined;
  return { v, exercise, seed, points, misses, ...(typeof best === "number" && best >= 0 ? { best } : {}) };
}

export const total = ({ points }: Progress): number => points.reduce((sum, point) => sum + point, 0);
