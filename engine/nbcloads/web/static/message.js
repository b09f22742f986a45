// The line at the foot of the page, for what has just happened.

import { button, byId, fill, h } from "./dom.js";

export function say(text, { undo, fault = false } = {}) {
  const bar = byId("message");
  const dismiss = () => {
    fill(bar);
    byId("inputs").querySelector("input")?.focus({ preventScroll: true });
  };
  const undoAndDismiss = () => {
    dismiss();
    undo();
  };
  bar.classList.toggle("fault", fault);
  fill(bar, h("p", {}, text), undo && button("Undo", undoAndDismiss), button("Dismiss", dismiss));
}

/** Once something else has changed, the message is old, and undoing would take that change back too. */
export const withdrawMessage = () => fill(byId("message"));

export const reporting = (action) => (event) =>
  Promise.resolve(action(event)).catch((fault) => say(fault.message, { fault: true }));
