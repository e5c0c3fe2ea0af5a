// Style sheets are adopted, not inserted: elements share them, and a host's content security
// policy has no inline style to refuse.

import base from "./base.css";
import pane from "./pane.css";

const sheets = new Map<string, CSSStyleSheet>();

export function addStyles(root: ShadowRoot, css: string): void {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

export function addBaseStyles(root: ShadowRoot): void {
  for (const css of [base, pane]) addStyles(root, css);
}
