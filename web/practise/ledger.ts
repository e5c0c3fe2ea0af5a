// Where progress is kept: in the browser, and on whatever course platform is listening.

import type { Gradebook } from "../hosts/gradebook.ts";
import { connectScorm } from "../hosts/scorm.ts";
import { connectSplice } from "../hosts/splice.ts";
import { recall, remember } from "../util/storage.ts";
import { fresh, type Progress, readProgress, seedOf, total } from "./progress.ts";

export class Ledger {
  readonly #gradebooks: Gradebook[];
  /** A platform knows who the student is, so it outranks the browser, which may be shared. */
  #fromPlatform: Progress | undefined;
  /** So that work survives a change of language where there is no storage. */
  readonly #known = new Map<string, Progress>();
  #hasWorked = false;
  /** The platform has said what it knows, so the points in this browser may be another student's. */
  #trustsBrowser = true;

  /** `isPage` is false for an element in someone else's page, whose frame is not ours to speak for. */
  constructor(isPage: boolean, signal: AbortSignal, arrived: () => void) {
    const scorm = isPage && STANDALONE ? connectScorm((state) => this.#restore(state)) : undefined;
    const splice = isPage ? connectSplice((state) => this.#restore(state) && arrived(), signal) : undefined;
    this.#gradebooks = [scorm, splice].filter((book) => book !== undefined);
    this.#trustsBrowser = !scorm;
  }

  /** A late answer must not wipe out what has been done while it was on its way. */
  #restore(state: unknown): boolean {
    if (state === null && !this.#hasWorked) {
      this.#trustsBrowser = false;
      this.#known.clear();
      return true;
    }
    const progress = readProgress(state);
    const current = progress && this.#known.get(progress.exercise);
    if (!progress || (this.#hasWorked && current && current.points.length >= progress.points.length)) return false;
    this.#fromPlatform = progress;
    this.#known.delete(progress.exercise);
    return true;
  }

  /** `seed` is as the link gives it. */
  open(exercise: string, seed: string | null): Progress {
    const inBrowser = readProgress(recall("localStorage", `practice:${exercise}`));
    const stored = inBrowser && !this.#trustsBrowser ? fresh(exercise, inBrowser.seed) : inBrowser;
    const fixed = seed === null ? null : seedOf(seed);
    const fits = (saved: Progress | undefined): boolean =>
      saved?.exercise === exercise && (seed === "each" ? saved.seed !== null : saved.seed === fixed);
    const drawn = seed === "each" ? Math.floor(Math.random() * 1e6) : fixed;
    const progress = [this.#known.get(exercise), this.#fromPlatform, stored].find(fits) ?? fresh(exercise, drawn);
    this.#keep(progress);
    return progress;
  }

  #keep(progress: Progress): void {
    this.#known.set(progress.exercise, progress);
    remember("localStorage", `practice:${progress.exercise}`, progress);
  }

  record(progress: Progress, questions: number): void {
    this.#hasWorked = true;
    this.#keep(progress);
    // Trying again never lowers a grade.
    const score = Math.min(Math.max(total(progress), progress.best ?? 0) / Math.max(questions, 1), 1);
    const grade = {
      score,
      isFinished: progress.points.length >= questions || progress.best !== undefined,
      state: progress,
    };
    for (const gradebook of this.#gradebooks) gradebook.report(grade);
  }
}
