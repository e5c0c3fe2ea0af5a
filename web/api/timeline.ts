import { loadPlayer, type Player, parse } from "../engine/player.ts";
import { explain, isMistake } from "../problem.ts";
import { DEFAULT_COLLECTORS, toPosition } from "../settings.ts";
import { chooseLanguage, languageNames, Texts } from "../text/texts.ts";
import type { Snapshot } from "./snapshot.ts";
import { takeSnapshot } from "./take-snapshot.ts";

let isReady = false;

/** Loads the collectors and the texts. Await it before making a `Timeline`. */
export async function init(): Promise<void> {
  const all = Object.keys(languageNames).map((language) => Texts.of(language));
  await Promise.all([loadPlayer(), ...all.flatMap((texts) => [texts.load("core"), texts.load("more")])]);
  isReady = true;
}

/** A scenario, run by some collectors on one clock. */
export class Timeline {
  #player: Player | undefined;
  readonly #texts: Texts;

  /** Bad text throws an `Error` with `line` and `column`, both counted from 1. */
  constructor(text: string, collectors: readonly string[] = DEFAULT_COLLECTORS, options: { lang?: string } = {}) {
    if (!isReady) throw new Error("Await init() before making a Timeline.");
    if (typeof text !== "string" || !Array.isArray(collectors) || collectors.length === 0) {
      throw new TypeError("A Timeline needs scenario text, and an array of at least one collector's id.");
    }
    this.#texts = Texts.of(chooseLanguage(options.lang, "en"));
    try {
      this.#player = parse(text);
      for (const collector of collectors) this.#player.rehearse(String(collector));
      for (const collector of collectors) this.#player.addPane(String(collector));
    } catch (thrown) {
      this.free();
      if (!isMistake(thrown)) throw thrown;
      throw Object.assign(new Error(explain(thrown, this.#texts)), { line: thrown.line, column: thrown.column });
    }
  }

  get #live(): Player {
    if (!this.#player) throw new Error("This Timeline has been freed.");
    return this.#player;
  }

  /** Positions run from 0 to this. */
  get length(): number {
    return this.#live.length();
  }

  /** Says whether it moved. */
  step(): boolean {
    return this.#move(1);
  }

  /** Says whether it moved. */
  back(): boolean {
    return this.#move(-1);
  }

  /** A position outside `0..length` goes to the nearer end. */
  seek(position: number): void {
    this.#live.seek(toPosition(position));
  }

  snapshot(): Snapshot {
    return takeSnapshot(this.#live, this.#texts);
  }

  /** Gives back its WebAssembly memory. */
  free(): void {
    this.#player?.free();
    this.#player = undefined;
  }

  #move(by: number): boolean {
    const before = this.#live.position();
    this.seek(before + by);
    return this.#live.position() !== before;
  }
}
