// <compaction-lab>: turns attributes, or the address bar, into a lab's settings.

import { nothing, render } from "lit-html";
import type { Snapshot } from "./api/snapshot.ts";
import { takeSnapshot } from "./api/take-snapshot.ts";
import { reportHeight } from "./hosts/height.ts";
import { Lab } from "./lab.ts";
import { AddressBar } from "./links/address-bar.ts";
import { FIRST_EXAMPLE, KEYS, readSettings, type Settings, type Source, toPosition } from "./settings.ts";
import { addBaseStyles } from "./styles/sheets.ts";
import { handleKey } from "./views/keys.ts";

// Node has no DOM, and can still use `Timeline`.
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** Fires `step`, whose `detail` is `{ step, length }`, whenever the position changes. */
export class CompactionLab extends Base {
  static readonly observedAttributes: string[] = [...KEYS, "example", "src", "text"];
  #lab: Lab | undefined;
  #stop = new AbortController();
  /** What changed since the lab last read the attributes. */
  readonly #changed = new Set<string>();
  /** The state to come back to, if the element is put back into a page. */
  #parked: Settings | undefined;
  /** As last read. Nothing watches the text while the element is out of the page. */
  #lastSource = "";
  #connect: () => void = () => {};
  #connected = new Promise<void>((resolve) => {
    this.#connect = resolve;
  });

  /** Settles when the latest attributes are on screen, or a message says why they are not. */
  get ready(): Promise<void> {
    return this.#connected.then(() => this.#lab?.ready);
  }

  /** Throws if there is no heap on screen. */
  snapshot(): Snapshot {
    const lab = this.#lab;
    if (!lab?.playback) throw new Error("<compaction-lab> shows no heap. Await `ready`, and see its message.");
    return takeSnapshot(lab.playback.player, lab.texts);
  }

  seek(position: number): void {
    const seek = (): void => this.#lab?.playback?.seek(toPosition(position), false);
    if (this.#lab?.playback && !this.#lab.isLoading && this.#changed.size === 0) seek();
    else void this.ready.then(seek);
  }

  /** @internal */
  connectedCallback(): void {
    if (this.#lab) return;
    const root = this.shadowRoot ?? this.attachShadow({ mode: "open" });
    addBaseStyles(root);
    this.#stop = new AbortController();
    const { signal } = this.#stop;
    const lab = new Lab(this, root, this.hasAttribute("page"), signal);
    this.#lab = lab;
    (lab.isPage ? document : this).addEventListener("keydown", (event) => handleKey(lab, event as KeyboardEvent), {
      signal,
    });
    if (lab.isPage) {
      this.#changed.clear();
      const bar = new AddressBar(lab, signal, this.getAttribute("page") ?? "");
      lab.onChange = (isNewPlace) => bar.update(isNewPlace);
      void lab.follow(bar.read());
      reportHeight(this, signal);
    } else {
      const observer = new MutationObserver(() => this.attributeChangedCallback("text"));
      observer.observe(this, { childList: true, characterData: true, subtree: true });
      signal.addEventListener("abort", () => observer.disconnect());
      void lab.follow(parsed().then(() => this.#read(lab, true)));
    }
    this.#connect();
  }

  /** @internal */
  disconnectedCallback(): void {
    // Slide programs move elements about. Only one that stays out is freed.
    queueMicrotask(() => {
      if (this.isConnected || !this.#lab) return;
      this.#parked = this.#lab.playback && this.#lab.settings;
      this.#stop.abort();
      render(nothing, this.#lab.root);
      this.#lab = undefined;
    });
  }

  /** @internal */
  attributeChangedCallback(name: string): void {
    const [lab, isFirst] = [this.#lab, this.#changed.size === 0];
    if (this.hasAttribute("page")) return;
    this.#changed.add(name);
    // Attributes set together are read together.
    if (lab && isFirst) void lab.follow(parsed().then(() => this.#read(lab, false)));
  }

  #source(): Source {
    const [example, src] = [this.getAttribute("example"), this.getAttribute("src")];
    const text = this.getAttribute("text") ?? this.querySelector('script[type="text/plain"]')?.textContent;
    if (example) return { example };
    if (src) return { src };
    return typeof text === "string" ? { text } : { example: FIRST_EXAMPLE };
  }

  /** What the reader has changed stays, unless an attribute now says otherwise or the heap is new. */
  async #read(lab: Lab, isFirst: boolean): Promise<void> {
    const changed = [...this.#changed];
    this.#changed.clear();
    if (lab.signal.aborted || (!isFirst && changed.length === 0)) return;
    const fresh = readSettings(this.#source(), (key) => this.getAttribute(key));
    const current = isFirst ? this.#parked : lab.settings;
    const isNewHeap = this.#lastSource !== JSON.stringify(fresh.source);
    this.#lastSource = JSON.stringify(fresh.source);
    if (!current || isNewHeap) return lab.open(fresh);
    const keys = KEYS.filter((key) => changed.includes(key) || (key === "step" && changed.includes("collectors")));
    return lab.open({ ...current, autoplay: false, ...Object.fromEntries(keys.map((key) => [key, fresh[key]])) });
  }
}

/** The element's children exist only once the parser has passed them. */
function parsed(): Promise<unknown> {
  if (document.readyState !== "loading") return Promise.resolve();
  return new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve, { once: true }));
}

declare global {
  interface HTMLElementTagNameMap {
    "compaction-lab": CompactionLab;
  }
}
