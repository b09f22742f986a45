// Violations are always in view; warnings can be folded away, and notes start folded.

import { counted, h } from "../dom.js";

const LONGEST = 450;
const OPENING = 200;

function line({ message, cite }) {
  const clause = cite && h("span", { class: "cite" }, ` [${cite}]`);
  if (message.length <= LONGEST) return h("li", {}, message, clause);
  const cut = message.lastIndexOf(" ", OPENING) + 1 || OPENING;
  const key = message.slice(0, cut);
  const rest = h("details", { class: "more", "data-key": key }, h("summary", {}, "The rest"), message.slice(cut));
  return h("li", {}, `${key}…`, clause, rest);
}

export function noticeList(notices) {
  const [violations, warnings, notes] = ["violation", "warning", "note"].map((level) =>
    notices.filter((notice) => notice.level === level),
  );
  const fold = (own, level, open) =>
    own.length > 0 &&
    h(
      "details",
      { class: `card ${level}`, "data-key": level, open },
      h("summary", { "data-key": `${level}s` }, counted(own.length, level)),
      h("ul", {}, own.map(line)),
    );
  const failed = `${counted(violations.length, "requirement")} not met`;
  return [
    violations.length > 0 &&
      h("div", { class: "card violation" }, h("h2", { tabindex: -1 }, failed), h("ul", {}, violations.map(line))),
    fold(warnings, "warning", true),
    fold(notes, "note", false),
  ];
}
