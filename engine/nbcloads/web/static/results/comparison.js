// One load under every edition. Each change is a button that opens its causes.

import { openCauses } from "../dialogs/causes.js";
import { button, counted, h } from "../dom.js";
import { scroller, valueCell } from "./tables.js";

function changeCell(line, place) {
  if (line.same) return h("td", { class: "absent" }, line.change);
  const words = line.change && line.change !== "same" ? line.change : "why";
  const attributes = {
    class: "change",
    title: "Show the causes",
    "data-causes": line.name,
    "data-key": `${place} ${line.name}`,
  };
  return h(
    "td",
    { class: "figure" },
    button(words, () => openCauses(line.name), attributes),
  );
}

function comparedTable(lines, editions, place) {
  const heads = [...editions.map((edition) => edition.title), "Change"];
  const rows = lines.map((line) =>
    h(
      "tr",
      { class: line.same ? "same" : null },
      h("th", { scope: "row" }, line.title, line.unit && h("span", { class: "quiet" }, ` (${line.unit})`)),
      line.cells.map((cell, at) => valueCell(cell, place, editions[at].name)),
      changeCell(line, place),
    ),
  );
  const top = h(
    "tr",
    {},
    h("td"),
    heads.map((title) => h("th", { scope: "col", class: "figure" }, title)),
  );
  return scroller(h("table", { class: "grid compared" }, h("thead", {}, top), h("tbody", {}, rows)));
}

const MOST_IN_VIEW = 24;

export function comparedLoad(load, editions) {
  return load.sections.map(({ name, title, lines }) => {
    const heading = title && h("h3", {}, title);
    if (lines.length <= MOST_IN_VIEW)
      return h("div", { class: "table" }, heading, comparedTable(lines, editions, name));
    // A long table is built only when it is opened: a whole building has thousands of values.
    const differing = lines.filter((line) => !line.same).length;
    const summary = h(
      "summary",
      { "data-key": `${name} fold` },
      `${counted(lines.length, "value")}, of which ${differing} differ`,
    );
    const fold = h("details", { class: "more", "data-key": name }, summary);
    fold.addEventListener("toggle", () => fold.append(comparedTable(lines, editions, name)), { once: true });
    return h("div", { class: "table" }, heading, fold);
  });
}
