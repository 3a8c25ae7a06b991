/** @import { Atlas } from "./atlas.js" */
/** @import { Place } from "./gazetteer.js" */
import { byId, element } from "./dom.js";
import { Gazetteer } from "./gazetteer.js";

/**
 * Runs the search box as a combobox: type, move with the arrow keys, and choose with Enter.
 * @param {Atlas} atlas
 * @param {(place: Place) => void} go
 * @param {(notice: string) => void} tell
 */
export function startSearch(atlas, go, tell) {
  const input = byId("map-search", HTMLInputElement);
  const list = byId("map-matches", HTMLElement);
  /** @type {Gazetteer | undefined} */
  let gazetteer;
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
    go(place);
  }

  input.addEventListener("input", () => {
    gazetteer ??= new Gazetteer(atlas);
    const asked = input.value.trim() !== "";
    offer(asked ? gazetteer.find(input.value) : []);
    tell(asked && matches.length === 0 ? atlas.words["no-match"] : "");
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
