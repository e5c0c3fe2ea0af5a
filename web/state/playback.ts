// A loaded run, and the clock that plays it. It asks for frames only while something moves.

import { type Player, release } from "../engine/player.ts";
import type { Room } from "../engine/room.ts";
import type { Fit, Outline, Status } from "../engine/types.ts";

export const SPEEDS = [0.5, 1, 2, 4, 8];

/** Slow enough to read each sentence. */
const READING_RATE = 0.6;
/** At normal speed no collection takes longer than this, as a map or as boxes. */
const SECONDS = { map: 20, boxes: 90 };
const GLIDE_MS = 480;
/** A shorter one would be only a flicker. */
const SHORTEST_GLIDE_MS = 60;
/** In play, a glide takes at most this share of a step, so that the picture rests between steps. */
const GLIDE_SHARE = 0.8;
/** A longer gap between frames is a hidden tab, and that time is not owed. */
const LONGEST_FRAME_MS = 250;

export interface Audience {
  /** The position or the playing has changed. */
  moved(): void;
  /** Only the glide has advanced. */
  glided(): void;
  prefersStillness(): boolean;
}

export class Playback {
  readonly outline: Outline;
  readonly isMap: boolean;
  #status: Status;
  #range: [number, number];
  #speed = 1;
  #progress = 1;
  #goal: { step: number; rate: number } | undefined;
  #glide = { start: 0, duration: 0 };
  /** Steps that have fallen due and not been taken. */
  #owed = 0;
  #lastFrame = 0;
  #request = 0;

  constructor(
    readonly player: Player,
    readonly text: string,
    readonly collectors: string[],
    private readonly audience: Audience,
    /** The identity of the reader's own collector, if a pane has it. */
    readonly guest?: string,
  ) {
    this.outline = player.outline();
    this.#status = player.status();
    this.#range = [0, this.#status.length];
    this.isMap = collectors.some((_, pane) => player.isMap(pane));
  }

  get status(): Status {
    return this.#status;
  }

  /** The first and last steps that can be visited. */
  get range(): readonly [number, number] {
    return this.#range;
  }

  get speed(): number {
    return this.#speed;
  }

  /** Of the glide: from 0 to 1, eased. */
  get progress(): number {
    return this.#progress;
  }

  get isPlaying(): boolean {
    return this.#goal !== undefined;
  }

  /** Steps a second. */
  get rate(): number {
    const perCollection = this.#status.length / Math.max(this.outline.collections, 1);
    const usual = Math.max(READING_RATE, perCollection / SECONDS[this.isMap ? "map" : "boxes"]);
    return this.#goal?.rate || usual * this.#speed;
  }

  /** How the panes' pictures would use a room of this size: the worst of each measure. */
  fit({ width, height, mostText, leastText = 0 }: Room): Fit {
    const fits = this.collectors.map((_, pane) => this.player.fit(pane, width, height, mostText, leastText));
    return {
      height: Math.max(...fits.map((fit) => fit.height)),
      rows: Math.max(...fits.map((fit) => fit.rows)),
      text: Math.min(...fits.map((fit) => fit.text)),
      nameStrain: Math.max(...fits.map((fit) => fit.nameStrain)),
      hasAllLanes: fits.every((fit) => fit.hasAllLanes),
      bareShare: Math.max(...fits.map((fit) => fit.bareShare)),
      isWhole: fits.every((fit) => fit.isWhole),
    };
  }

  /** The signs that are in any pane's picture at this step. */
  legend(): string[] {
    return [...new Set(this.collectors.flatMap((_, pane) => this.player.legend(pane)))];
  }

  setSpeed(speed: number): void {
    this.#speed = speed;
  }

  /** With no arguments, every step can be visited. */
  limit(from = 0, to: number | null = null): void {
    const { length } = this.#status;
    const first = Math.min(from, length);
    this.#range = [first, Math.max(first, Math.min(to ?? length, length))];
  }

  /** Stops playing. */
  seek(step: number, glides = true): void {
    this.#goal = undefined;
    this.#go(step, glides ? GLIDE_MS : 0);
  }

  /** At the end, it starts again. `rate` overrides the speed. */
  play(until = this.#range[1], rate = 0): void {
    const restarts = this.#status.step >= this.#range[1];
    this.#goal = { step: Math.min(until, this.#range[1]), rate };
    this.#owed = restarts ? 0 : 1;
    this.#lastFrame = performance.now();
    if (restarts) this.#go(this.#range[0], 0);
    this.audience.moved();
    this.#wake();
  }

  pause(): void {
    this.#goal = undefined;
    this.audience.moved();
  }

  toggle(): void {
    if (this.isPlaying) this.pause();
    else this.play();
  }

  free(): void {
    cancelAnimationFrame(this.#request);
    release(this.player);
  }

  #go(wanted: number, glideMs: number): void {
    const step = Math.max(this.#range[0], Math.min(wanted, this.#range[1]));
    if (step !== this.#status.step) {
      this.player.seek(step);
      this.#status = this.player.status();
      const duration = glideMs < SHORTEST_GLIDE_MS || this.audience.prefersStillness() ? 0 : glideMs;
      this.#glide = { start: performance.now(), duration };
      this.#progress = duration ? 0 : 1;
      this.#wake();
    }
    if (this.#goal && step >= this.#goal.step) this.#goal = undefined;
    this.audience.moved();
  }

  #wake(): void {
    if (this.isPlaying || this.#progress < 1) this.#request ||= requestAnimationFrame(() => this.#frame());
  }

  #frame(): void {
    const now = performance.now();
    this.#request = 0;
    if (this.#goal) {
      this.#owed += (Math.min(now - this.#lastFrame, LONGEST_FRAME_MS) / 1000) * this.rate;
      this.#lastFrame = now;
    }
    const due = Math.floor(this.#owed);
    if (this.#goal && due > 0) {
      this.#owed -= due;
      this.#go(
        Math.min(this.#status.step + due, this.#goal.step),
        Math.min(GLIDE_MS, (GLIDE_SHARE * 1000) / this.rate),
      );
    } else if (this.#progress < 1) {
      const share = Math.min((now - this.#glide.start) / this.#glide.duration, 1);
      this.#progress = share * share * (3 - 2 * share);
      this.audience.glided();
    }
    this.#wake();
  }
}
