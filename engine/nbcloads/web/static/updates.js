// Ask for results after each change. One request is out at a time, and only a reply to the latest state is shown.

import { ask } from "./api.js";
import { byId } from "./dom.js";
import { refreshForm } from "./form/form.js";
import { showView } from "./results/results.js";
import { request } from "./store.js";

const PAUSE_MS = 250;
let version = 0;
let timer = 0;
let isOut = false;

export function scheduleUpdate({ typing }) {
  version += 1;
  byId("results-pane").setAttribute("aria-busy", "true");
  clearTimeout(timer);
  timer = setTimeout(update, typing ? PAUSE_MS : 0);
}

async function update() {
  timer = 0;
  if (isOut) return;
  const asked = version;
  isOut = true;
  const view = await ask("page/view", request()).catch((fault) => ({
    problems: fault.problems ?? [{ message: fault.message, names: [] }],
  }));
  isOut = false;
  if (asked !== version) {
    if (!timer) update();
    return;
  }
  refreshForm(view);
  showView(view);
  byId("results-pane").setAttribute("aria-busy", "false");
}
