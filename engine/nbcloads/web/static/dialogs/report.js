// Download a report of what is on show.

import { download } from "../api.js";
import { button, fill, h } from "../dom.js";
import { editionTitle, fileStem, request, state } from "../store.js";
import { faultLine, openDialog } from "./dialog.js";

const FORMATS = [
  ["pdf", "PDF", "To print or to send for review"],
  ["html", "HTML", "One file that opens in any browser"],
  ["xlsx", "Excel", "Tables to work with"],
  ["csv", "CSV", "Every result on a row"],
  ["md", "Markdown", "To put into other documents"],
  ["text", "Text", "As the nbc command prints it"],
  ["json", "JSON", "The full record, for programs"],
];

export function openReport() {
  const subject = state.compare ? "comparison" : editionTitle(state.edition);
  const dialog = openDialog(`Download a report: ${subject}`, "small");
  const brief = h("input", { type: "checkbox" });
  const outcome = h("div", { role: "status" });

  async function save(format, title) {
    fill(outcome, h("p", { class: "quiet" }, `Preparing the ${title} report…`));
    try {
      const stem = `${fileStem()}-${state.compare ? "comparison" : state.edition}`;
      await download("page/report", { ...request(), format, brief: brief.checked }, stem);
      fill(outcome, h("p", { class: "quiet" }, `The ${title} report is among your downloads.`));
    } catch (fault) {
      fill(outcome, faultLine(fault));
    }
  }

  const choices = FORMATS.map(([format, title, purpose]) =>
    button([h("strong", {}, title), " ", h("span", {}, purpose)], () => save(format, title)),
  );
  fill(
    dialog.body,
    h("label", { class: "check" }, brief, "Brief: leave out the working"),
    h("div", { class: "choices" }, choices),
    outcome,
  );
}
