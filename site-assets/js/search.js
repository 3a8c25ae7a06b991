/** @import { MapModel } from "./model.js" */
/** @import { Place } from "./placeIndex.js" */
import { byId, element } from "./dom.js";
import { PlaceIndex } from "./placeIndex.js";

/**
 * Runs the search box as a combobox: type, move with the arrow keys, and choose with Enter.
 * @param {MapModel} model
 * @param {(place: Place) => void} goTo
 * @param {(notice: string) => void} notify
 */
export function startSearch(model, goTo, notify) {
  const input = byId("map-search", HTMLInputElement);
  const list = byId("map-matches", HTMLElement);
  /** @type {PlaceIndex | undefined} */
  let placeIndex;
  /** @type {Place[]} */
  let matches = [];
  let active = 0;

  /** @param {Place[]} places */
  function offer(places) {
    matches = places;
    list.replaceChildren(...places.map(option));
    list.hidden = places.length === 0;
    input.setAttribute("aria-expanded", String(!list.hidden));
    activate(0);
  }

  /**
   * @param {Place} place
   * @param {number} index
   */
  function option(place, index) {
    const item = element(
      "li",
      { role: "option", id: `map-match-${index}` },
      place.name,
      element("small", {}, place.note),
    );
    item.addEventListener("click", () => {
      choose(place);
      input.blur(); // A phone's keyboard would hide the answer.
    });
    return item;
  }

  /** @param {number} index */
  function activate(index) {
    active = index;
    [...list.children].forEach((item, each) =>
      item.setAttribute("aria-selected", String(each === active)),
    );
    input.setAttribute("aria-activedescendant", list.children[active]?.id ?? "");
  }

  /** @param {Place} place */
  function choose(place) {
    input.value = place.name;
    offer([]);
    goTo(place);
  }

  input.addEventListener("input", () => {
    placeIndex ??= new PlaceIndex(model);
    const asked = input.value.trim() !== "";
    offer(asked ? placeIndex.find(input.value) : []);
    notify(asked && matches.length === 0 ? model.words["no-match"] : "");
  });
  input.addEventListener("keydown", (event) => {
    if (matches.length === 0) return;
    if (event.key === "ArrowDown") activate((active + 1) % matches.length);
    else if (event.key === "ArrowUp") activate((active + matches.length - 1) % matches.length);
    else if (event.key === "Enter") choose(matches[active]);
    else if (event.key === "Escape") offer([]);
    else return;
    event.preventDefault();
  });
  input.addEventListener("blur", () => offer([]));
  list.addEventListener("mousedown", (event) => event.preventDefault());
}
