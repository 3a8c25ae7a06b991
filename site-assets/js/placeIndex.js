/** @import { MapModel } from "./model.js" */
import { matcher, normalise } from "./text.js";

/**
 * Something that a search can find. It has one of the optional fields.
 * @typedef {object} Place
 * @property {string} name
 * @property {string} note what kind of thing it is, and which one of that name
 * @property {string} [district]
 * @property {number} [unit]
 * @property {string} [street]
 * @property {L.LatLng} [position]
 */

const MOST_MATCHES = 8;
const HOUSE_NUMBER = /^\s*\d+\w?,?\s+(?=\S)|[,\s]+\d+\w?\s*$/;
const POSITION = /^\s*(-?\d{1,2}\.\d+)[,\s]+(-?\d{1,3}\.\d+)\s*$/;

/** A search index of the names of districts, streets and units. */
export class PlaceIndex {
  #model;

  /** @type {Place[]} All but the units, which may be too many to hold as objects. */
  #places = [];

  /** @type {string[]} The searchable text of each place, and then of each unit. */
  #texts;

  /** @param {MapModel} model */
  constructor(model) {
    const { words, plans, geometry, unitIds, unitNames } = model;
    this.#model = model;
    const names = new Map(
      plans.flatMap((plan) =>
        plan.districts.map((each) => [plan.districtIds[each], plan.name(each)]),
      ),
    );
    names.forEach((name, district) => this.#places.push({ name, note: words.district, district }));
    for (const street of new Set(geometry.backdropNames)) {
      if (street) this.#places.push({ name: street, note: words.street, street });
    }
    this.#texts = this.#places
      .map(({ name, district = "" }) => normalise(`${name}\n${district}`))
      .concat(unitIds.map((id, unit) => normalise(`${unitNames[unit]}\n${id}`)));
  }

  /**
   * Exact names and ids first, then names that start with the query, then the rest. An address
   * finds its street.
   * @param {string} query
   * @returns {Place[]}
   */
  find(query) {
    const position = this.#model.geometry.isGeographic && POSITION.exec(query);
    if (position) {
      return [
        {
          name: query,
          note: this.#model.words.position,
          position: L.latLng(+position[1], +position[2]),
        },
      ];
    }
    const wanted = normalise(query).trim();
    const matches = matcher(query);
    /** @type {number[][]} */
    const ranks = [[], [], []];
    this.#texts.forEach((text, index) => {
      if (matches(text))
        ranks[text.split("\n").includes(wanted) ? 0 : text.startsWith(wanted) ? 1 : 2].push(index);
    });
    const found = ranks.flat();
    if (found.length === 0 && HOUSE_NUMBER.test(query)) {
      const street = query.replace(HOUSE_NUMBER, "").trim();
      return street ? this.find(street).filter((place) => place.street !== undefined) : [];
    }
    return found
      .slice(0, MOST_MATCHES)
      .map((index) => this.#places[index] ?? this.#unit(index - this.#places.length));
  }

  /** @param {number} unit */
  #unit(unit) {
    const { words, audited } = this.#model;
    return {
      name: this.#model.unitName(unit),
      note: `${words.unit} · ${audited.name(audited.district[unit])}`,
      unit,
    };
  }
}
