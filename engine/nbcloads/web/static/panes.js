// On a narrow window, the inputs and the results take turns.

import { byId } from "./dom.js";

export function showPane(name) {
  document.body.dataset.pane = name;
  for (const tab of byId("panes").children) tab.setAttribute("aria-pressed", tab.dataset.pane === name);
}

export function startPanes() {
  for (const tab of byId("panes").children) tab.addEventListener("click", () => showPane(tab.dataset.pane));
  byId("skip").addEventListener("click", () => {
    showPane("results");
    byId("results-pane").focus();
  });
}
