// Result tables and diagrams. Every value is a button that opens its working.

import { openWorking } from "../dialogs/working.js";
import { button, h, markup } from "../dom.js";

export function valueCell(cell, place, edition = "") {
  if (!cell) return h("td");
  if (!cell.step) return h("td", { class: "absent", title: cell.reason }, cell.text);
  const opener = button(cell.text, () => openWorking(cell.step, edition), {
    class: cell.pinned ? "value pinned" : "value",
    title: cell.pinned ? "Overridden" : "Show the working",
    "data-step": cell.step,
    "data-key": `${place} ${cell.step} ${edition}`,
  });
  return h("td", { class: cell.word ? "word" : "figure" }, opener);
}

/** A table or drawing that scrolls sideways where the window is too narrow for it. */
export const scroller = (content) => h("div", { class: "scroller" }, content);

/** Words need more room than figures: the columns beside them, or a line of their own. */
function roomFor({ word, text }, symbol) {
  if (!word || text.length <= 10) return null;
  return text.length <= 30 && !symbol ? "phrase" : "sentence";
}

function listTable({ name, lines }) {
  const rows = lines.map(({ title, symbol, cell, unit, source }) =>
    h(
      "tr",
      { class: roomFor(cell, symbol) },
      h("th", { scope: "row" }, title),
      symbol ? markup("td", symbol, { class: "symbol" }) : h("td", { class: "symbol" }),
      valueCell(cell, name),
      h("td", { class: "unit" }, unit),
      h("td", { class: "cite" }, source),
    ),
  );
  return h("table", { class: "list" }, h("tbody", {}, rows));
}

function gridTable({ name, headings, columns, rows, sources }) {
  const heads = columns.map(({ heading, symbol, title, unit, word }) =>
    h(
      "th",
      { scope: "col", class: word ? "word" : "figure", title },
      symbol ? markup("span", symbol) : heading,
      unit && h("small", {}, unit),
    ),
  );
  const item = (own) =>
    h("th", { scope: "row" }, own.name, own.label && h("span", { class: "quiet" }, ` ${own.label}`));
  const body = rows.map((row, at) =>
    h(
      "tr",
      {},
      row.items.map(item),
      row.cells.map((cell) => valueCell(cell, `${name} ${at}`)),
    ),
  );
  const top = h(
    "tr",
    {},
    headings.map((heading) => h("th", { scope: "col" }, heading)),
    heads,
  );
  return [
    scroller(h("table", { class: "grid" }, h("thead", {}, top), h("tbody", {}, body))),
    sources && h("p", { class: "cite" }, sources),
  ];
}

export function table(own) {
  const body = own.lines ? listTable(own) : gridTable(own);
  return h(
    "div",
    { class: "table" },
    own.title && h("h3", {}, own.title),
    body,
    own.note && h("p", { class: "quiet" }, own.note),
  );
}

export function diagram({ title, note, svg }) {
  const caption = h("figcaption", {}, h("h3", {}, title), note && h("p", { class: "quiet" }, note));
  return h("figure", {}, caption, markup("div", svg, { class: "scroller" }));
}
