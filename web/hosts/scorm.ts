// SCORM 1.2: how Moodle and Canvas get a score from a page that has no server.

import type { Gradebook } from "./gradebook.ts";

/** The share of the points that counts as a pass, unless the platform sets its own. */
const PASS_PERCENT = 70;

interface Runtime {
  LMSInitialize(empty: ""): string;
  LMSGetValue(key: string): string;
  LMSSetValue(key: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}

function findRuntime(start: Window | null): Runtime | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as Window & { API?: Partial<Runtime> };
      if (typeof API?.LMSInitialize === "function") return API as Runtime;
    } catch {
      // A frame of another origin. One further up may be ours again.
    }
  }
  return undefined;
}

/** An attempt lasts as long as the page, however often practice is left and entered again. */
let attempt: Runtime | undefined;

function begin(): Runtime | undefined {
  const api = findRuntime(window) ?? findRuntime(window.opener as Window | null);
  if (String(api?.LMSInitialize("")) !== "true" || !api) return undefined;
  if (["", "not attempted"].includes(api.LMSGetValue("cmi.core.lesson_status")))
    api.LMSSetValue("cmi.core.lesson_status", "incomplete");
  api.LMSSetValue("cmi.core.exit", "suspend");
  addEventListener("pagehide", () => api.LMSFinish(""), { once: true });
  return api;
}

export function connectScorm(restore: (state: unknown) => void): Gradebook | undefined {
  attempt ??= begin();
  const api = attempt;
  if (!api) return undefined;
  try {
    restore(JSON.parse(api.LMSGetValue("cmi.suspend_data")));
  } catch {
    // A first visit has no data.
  }
  return {
    report({ score, isFinished, state }) {
      const percent = Math.round(score * 100);
      const pass = Number(api.LMSGetValue("cmi.student_data.mastery_score")) || PASS_PERCENT;
      const values = {
        "cmi.core.score.min": "0",
        "cmi.core.score.max": "100",
        "cmi.core.score.raw": String(percent),
        "cmi.core.lesson_status": isFinished ? (percent >= pass ? "passed" : "failed") : "incomplete",
        "cmi.suspend_data": JSON.stringify(state),
      };
      for (const [key, value] of Object.entries(values)) api.LMSSetValue(key, value);
      api.LMSCommit("");
    },
  };
}
