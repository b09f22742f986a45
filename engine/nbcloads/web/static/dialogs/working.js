// A value's working and clause, from which the values that it uses can be followed.

import { latestOnly } from "../api.js";
import { button, h, markup } from "../dom.js";
import { addOverride, controlFor, reveal } from "../form/form.js";
import { request, state } from "../store.js";
import { factList, openDialog } from "./dialog.js";
import { openRules } from "./rules.js";

export function openWorking(name, under) {
  const dialog = openDialog("Working", "working");
  const ask = latestOnly();

  const leaving = (action) => () => {
    dialog.close();
    action();
  };

  function actions(step) {
    const control = step.edition === state.edition && controlFor(step.field);
    return h(
      "div",
      { class: "actions" },
      button("Read the rule", () => openRules(step.edition, step.rule)),
      control &&
        button(
          "Go to the field",
          leaving(() => reveal(control)),
        ),
      step.can_override &&
        !state.compare &&
        button(
          "Override",
          leaving(() => addOverride(step.name)),
        ),
    );
  }

  function usesTable(step, trail) {
    const rows = step.uses.map((used) =>
      h(
        "tr",
        {},
        h(
          "th",
          { scope: "row" },
          button(used.title, () => go([...trail, used]), { class: "link", title: used.name }),
        ),
        markup("td", used.symbol, { class: "symbol" }),
        h("td", { class: "amount" }, used.amount),
        h("td", { class: "cite" }, used.source),
      ),
    );
    return rows.length > 0 && [h("h3", {}, "It uses"), h("table", { class: "uses" }, h("tbody", {}, rows))];
  }

  function page(step, trail) {
    const crumbs = trail
      .slice(0, -1)
      .map((own, at) => button(own.title, () => go(trail.slice(0, at + 1)), { class: "link" }));
    return [
      crumbs.length > 0 && h("nav", { class: "trail", "aria-label": "Back to" }, crumbs),
      h("p", { class: "answer" }, step.amount),
      markup("div", step.html),
      step.help && h("p", { class: "quiet" }, step.help),
      usesTable(step, trail),
      factList([
        ["Name", h("code", {}, step.name)],
        ["Edition", step.edition_title],
        ["Source", step.document],
        ["Weakest evidence", step.uses.length > 0 && step.evidence],
      ]),
      actions(step),
    ];
  }

  function go(trail) {
    dialog.show(async () => {
      const step = await ask("page/working", { ...request(), under, path: trail.map((own) => own.name) });
      return step && [step.title, page(step, [...trail.slice(0, -1), { ...trail.at(-1), title: step.title }])];
    });
  }

  go([{ name }]);
}
