/** @import { Atlas } from "./atlas.js" */
import { matcher, plain } from "./text.js";

/**
 * Something that a search can find. It has one of the optional fields.
 * @typedef {object} Place
 * @property {string} name
 * @property {string} note what kind of thing it is, and what tells it from namesakes
 * @property {string} [district]
 * @property {number} [unit]
 * @property {string} [street]
 * @property {L.LatLng} [position]
 */

const MOST_MATCHES = 8;
const HOUSE_NUMBER = /^\s*\d+\w?,?\s+(?=\S)|[,\s]+\d+\w?\s*$/;
const POSITION = /^\s*(-?\d{1,2}\.\d+)[,\s]+(-?\d{1,3}\.\d+)\s*$/;

/** The names of districts, streets and units. */
export class Gazetteer {
  #atlas;

  /** @type {Place[]} All but the units, which may be too many to hold as objects. */
  #places = [];

  /** @type {string[]} The searchable text of each place, and then of each unit. */
  #texts;

  /** @param {Atlas} atlas */
  constructor(atlas) {
    const { words, plans, ground, unitIds, unitNames } = atlas;
    this.#atlas = atlas;
    const names = new Map(
      plans.flatMap((plan) =>
        plan.districts.map((each) => [plan.districtIds[each], plan.name(each)]),
      ),
    );
    names.forEach((name, district) => this.#places.push({ name, note: words.district, district }));
    for (const street of new Set(ground.landmarkNames)) {
      if (street) this.#places.push({ name: street, note: words.street, street });
    }
    this.#texts = this.#places
      .map(({ name, district = "" }) => plain(`${name}\n${district}`))
      .concat(unitIds.map((id, unit) => plain(`${unitNames[unit]}\n${id}`)));
  }

  /**
   * Exact names and ids first, then names that start with the query, then the rest. An address
   * finds its street.
   * @param {string} query
   * @returns {Place[]}
   */
  find(query) {
    const position = this.#atlas.ground.isOnEarth && POSITION.exec(query);
    if (position) {
      return [
        {
          name: query,
          note: this.#atlas.words.position,
          position: L.latLng(+position[1], +position[2]),
        },
      ];
    }
    const wanted = plain(query).trim();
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
    const { words, audited } = this.#atlas;
    return {
      name: this.#atlas.unitName(unit),
      note: `${words.unit} · ${audited.name(audited.district[unit])}`,
      unit,
    };
  }
}
