// Connect the header's controls, and start from what the browser remembers.

import { ask } from "./api.js";
import { openExamples } from "./dialogs/examples.js";
import { openReport } from "./dialogs/report.js";
import { openRules } from "./dialogs/rules.js";
import { byId, fill, option } from "./dom.js";
import { reporting, say, withdrawMessage } from "./message.js";
import { startPanes } from "./panes.js";
import { adopt, newProject, openProject, saveProject, switchEdition } from "./project.js";
import { clearView } from "./results/results.js";
import { changed, offered, onChange, state } from "./store.js";
import { scheduleUpdate } from "./updates.js";

const on = (id, event, action) => byId(id).addEventListener(event, reporting(action));

async function openChosenFile({ target }) {
  const [file] = target.files;
  try {
    if (file) await openProject(file, file.name);
  } finally {
    target.value = ""; // so that the same file can be chosen again
  }
}

function setting(name, value) {
  state[name] = value;
  clearView();
  changed();
}

function connect() {
  on("new", "click", newProject);
  on("examples", "click", openExamples);
  on("open", "click", () => byId("file").click());
  on("file", "change", openChosenFile);
  on("save", "click", saveProject);
  on("rules", "click", () => openRules(state.edition));
  on("report", "click", openReport);
  on("edition", "change", ({ target }) => switchEdition(target.value));
  on("units", "change", ({ target }) => setting("units", target.value));
  on("compare", "change", ({ target }) => setting("compare", target.checked));
  onChange(scheduleUpdate);
  onChange(({ kept }) => {
    withdrawMessage();
    document.title = [state.draft.title.trim(), "nbcloads"].filter(Boolean).join(" · ");
    if (!kept) say("The browser is not keeping your entries. Save before you reload.", { fault: true });
  });
}

async function start() {
  startPanes();
  offered.editions = await ask("editions");
  fill(
    byId("edition"),
    offered.editions.map(({ name, title }) => option(name, title)),
  );
  byId("units").value = state.units;
  byId("compare").checked = state.compare;
  const remembered = state.edition;
  const { name, title } =
    offered.editions.find((edition) => edition.name === remembered) ??
    offered.editions.find((edition) => edition.default);
  state.draft.edition ||= name;
  connect();
  await adopt({ edition: name });
  if (remembered && remembered !== name)
    say(`The pack ${remembered} is not on offer, so ${title} is shown.`, { fault: true });
}

reporting(start)();
