// Browse and search the rules of an edition.

import { latestOnly } from "../api.js";
import { button, counted, fill, h, markup } from "../dom.js";
import { textInput } from "../form/field.js";
import { scroller } from "../results/tables.js";
import { editionTitle } from "../store.js";
import { factList, faultLine, openDialog } from "./dialog.js";

const MOST_UNFOLDED = 80;

function grid(rows, headed) {
  const line = (cells, tag) =>
    h(
      "tr",
      {},
      cells.map((cell) => h(tag, {}, cell)),
    );
  const body = rows.slice(headed ? 1 : 0).map((cells) => line(cells, "td"));
  return scroller(h("table", { class: "grid" }, headed && h("thead", {}, line(rows[0], "th")), h("tbody", {}, body)));
}

function caseBlock(own, isOneOfSeveral) {
  return h(
    "div",
    { class: "case" },
    h("p", { class: "cite" }, own.cite),
    own.when
      ? h("p", { class: "quiet" }, "when ", markup("span", own.when))
      : isOneOfSeveral && h("p", { class: "quiet" }, "otherwise"),
    own.formula ? markup("div", own.formula, { class: "scroller" }) : h("p", {}, own.text),
    own.grid && grid(own.grid, own.headed),
    own.note && h("p", { class: "quiet" }, own.note),
  );
}

export function openRules(edition, first = "") {
  const listTitle = `Rules of ${editionTitle(edition)}`;
  const dialog = openDialog(listTitle, "rules");
  const [askList, askRule] = [latestOnly(), latestOnly()];
  const path = `editions/${encodeURIComponent(edition)}/rules`;
  const search = textInput({ type: "search", maxlength: 200, "aria-label": "Search the rules", oninput: list });
  search.placeholder = "Search by words, symbol or clause";
  const found = h("div");

  const links = (rules) =>
    h(
      "ul",
      { class: "rule-list" },
      rules.map(({ name, title, cite, kind }) =>
        h(
          "li",
          {},
          button(title || name, () => read(name), { class: "link" }),
          h("code", {}, name),
          h("span", { class: "cite" }, kind === "input" ? "input" : cite),
        ),
      ),
    );

  async function list() {
    const topics = await askList(`${path}?${new URLSearchParams({ q: search.value })}`).catch((fault) =>
      fill(found, faultLine(fault)),
    );
    if (!topics) return;
    const total = topics.reduce((sum, topic) => sum + topic.rules.length, 0);
    const folds = topics.map(({ title, rules }) =>
      h(
        "details",
        { class: "more titled", open: total <= MOST_UNFOLDED },
        h("summary", {}, `${title} (${rules.length})`),
        links(rules),
      ),
    );
    fill(
      found,
      h("p", { class: "quiet", role: "status" }, `${counted(total, "item")}: rules, inputs and checks`),
      folds,
    );
  }

  async function showList() {
    await dialog.show(async () => [listTitle, [search, found]]);
    search.focus();
    if (!found.hasChildNodes()) list();
  }

  function page(rule) {
    const neighbours = (title, rules) => rules.length > 0 && [h("h3", {}, title), links(rules)];
    return [
      h("nav", { class: "trail" }, button(listTitle, showList, { class: "link" })),
      rule.cases.map((own) => caseBlock(own, rule.cases.length > 1)),
      rule.remarks.map((remark) => h("p", {}, remark)),
      factList([["Name", h("code", {}, rule.name)], ...rule.facts]),
      rule.choices.length > 0 && [h("h3", {}, "Choices"), grid(rule.choices, false)],
      neighbours("It uses", rule.uses),
      neighbours("It is used by", rule.used_by),
    ];
  }

  function read(name) {
    dialog.show(async () => {
      const rule = await askRule(`${path}/${encodeURIComponent(name)}`);
      return rule && [rule.title || rule.name, page(rule)];
    });
  }

  if (first) read(first);
  else showList();
}
