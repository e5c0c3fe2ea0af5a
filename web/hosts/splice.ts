// The SPLICE iframe protocol: how Runestone, OpenDSA and CodeCheck get a score and keep a state.

import { fieldsOf } from "../util/storage.ts";
import type { Gradebook } from "./gradebook.ts";

const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join("-");

/** The answer may never come, so nothing waits for it. */
export function connectSplice(restore: (state: unknown) => void, signal: AbortSignal): Gradebook | undefined {
  if (parent === window) return undefined;
  const request = newId();
  const answered = ({ source, data }: MessageEvent<unknown>): void => {
    const { subject, message_id, state, error } = fieldsOf(data);
    if (source === parent && subject === "SPLICE.getState.response" && message_id === request && !error) restore(state);
  };
  addEventListener("message", answered, { signal });
  parent.postMessage({ subject: "SPLICE.getState", message_id: request }, "*");
  return {
    report: ({ score, state }) =>
      parent.postMessage({ subject: "SPLICE.reportScoreAndState", message_id: newId(), score, state }, "*"),
  };
}
