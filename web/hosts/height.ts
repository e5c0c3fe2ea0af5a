/** Tells the page around a frame how tall the frame should be, in the form that Canvas expects. */
export function reportHeight(element: HTMLElement, signal: AbortSignal): void {
  if (parent === window) return;
  const observer = new ResizeObserver(() => {
    const height = Math.ceil(element.getBoundingClientRect().height);
    // A frame in a closed tab has no size yet.
    if (height > 0 && element.clientWidth > 0) parent.postMessage({ subject: "lti.frameResize", height }, "*");
  });
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());
}
