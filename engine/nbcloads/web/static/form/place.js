// A text field that suggests places as you type.

import { latestOnly } from "../api.js";
import { fill, h, newId } from "../dom.js";

export function placeSearch(input) {
  const list = h("ul", { id: newId(), role: "listbox", "aria-label": "Places", tabindex: -1, hidden: true });
  const ask = latestOnly();
  let places = [];
  let active = -1;

  function show(found, at = -1) {
    [places, active] = [found, at];
    const options = places.map((place, position) =>
      h("li", { id: `${list.id}-${position}`, role: "option", "aria-selected": String(position === at) }, place),
    );
    fill(list, options);
    list.hidden = !places.length;
    input.setAttribute("aria-expanded", !list.hidden);
    input.setAttribute("aria-activedescendant", options[at]?.id ?? "");
    options[at]?.scrollIntoView({ block: "nearest" });
  }

  async function search() {
    const text = input.value;
    const found = await ask(`places?${new URLSearchParams({ q: text.slice(0, 200) })}`).catch(() => []);
    if (!found || document.activeElement !== input || input.value !== text) return;
    show(found.length === 1 && found[0] === text ? [] : found);
  }

  function choose(place) {
    input.value = place;
    input.dispatchEvent(new Event("input"));
    show([]);
  }

  function onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) search();
    else if (step) show(places, (Math.max(active, -Math.max(step, 0)) + step + places.length) % places.length);
    else if (event.key === "Enter" && !list.hidden) choose(places[Math.max(active, 0)]);
    else if (event.key === "Escape") show([]);
    else return;
    event.preventDefault();
  }

  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  input.addEventListener("input", (event) => event.isTrusted && search());
  input.addEventListener("keydown", onKey);
  input.addEventListener("blur", () => show([]));
  list.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the focus in the field
  list.addEventListener("click", ({ target }) => target.localName === "li" && choose(target.textContent));
  show([]);
  return h("div", { class: "places" }, input, list);
}
