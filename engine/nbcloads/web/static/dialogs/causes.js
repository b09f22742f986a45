// Why a quantity differs between editions.

import { ask } from "../api.js";
import { h, markup } from "../dom.js";
import { request } from "../store.js";
import { openDialog } from "./dialog.js";

function sidesTable(sides) {
  const row = ({ edition, amount, source }) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, edition),
      h("td", { class: "amount" }, amount),
      h("td", { class: "cite" }, source),
    );
  return h("table", { class: "uses sides" }, h("tbody", {}, sides.map(row)));
}

function causeItem({ name, title, share, effect, sides }) {
  const worked = sides.filter((side) => side.html).map((side) => [h("h5", {}, side.edition), markup("div", side.html)]);
  return h(
    "li",
    {},
    h(
      "h4",
      {},
      h("span", { class: "share" }, [share, effect].filter(Boolean).join(", ")),
      title,
      " ",
      h("code", {}, name),
    ),
    sidesTable(sides),
    worked.length > 0 && h("details", { class: "more" }, h("summary", {}, "Working"), worked),
  );
}

export function openCauses(name) {
  openDialog("Causes", "causes").show(async () => {
    const { title, sides, changes } = await ask("page/causes", { ...request(), name });
    const sections = changes.map((change) => [
      h("h3", {}, `${change.title}: ${change.amounts} (${change.change})`),
      h("ul", { class: "causes" }, change.causes.map(causeItem)),
    ]);
    return [title, [sidesTable(sides), sections]];
  });
}
