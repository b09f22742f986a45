// Start from an example project.

import { ask, send } from "../api.js";
import { button, h } from "../dom.js";
import { reporting } from "../message.js";
import { openProject } from "../project.js";
import { openDialog } from "./dialog.js";

export function openExamples() {
  const dialog = openDialog("Examples");

  async function choose(name) {
    dialog.close();
    const response = await send(`examples/${encodeURIComponent(name)}`);
    await openProject(await response.blob(), name, { isExample: true });
  }

  dialog.show(async () => {
    const choices = (await ask("examples")).map(({ name, title }) =>
      button(
        [h("strong", {}, name), " ", h("span", {}, title)],
        reporting(() => choose(name)),
      ),
    );
    return ["Examples", h("div", { class: "choices" }, choices)];
  });
}
