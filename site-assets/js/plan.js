/** @import { MapData, PlanData, Theme } from "./format.js" */
import { unpack, unpackIntegers } from "./packed.js";
import { withNoun } from "./text.js";
import { NO_DATA } from "./viewport.js";

/** One plan. Its figures are unpacked when first asked for. */
export class Plan {
  #map;
  #data;
  #audited;

  /** @type {Map<string, Float64Array>} */
  #figures = new Map();

  /**
   * @param {MapData} map
   * @param {PlanData} data
   * @param {Plan} [audited] absent for the audited plan itself
   */
  constructor(map, data, audited) {
    this.#map = map;
    this.#data = data;
    this.#audited = audited;
    this.id = data.id;
    this.title = data.title;
    this.kind = data.kind;
    this.caution = data.caution;
    this.renumbered = data.renumbered;
    this.groups = data.groups;
    this.closed = data.closed;
    this.opened = data.opened;
    this.districtIds = map.siteIds.concat(data.newDistricts);
    /** @type {Int32Array} */
    this.district = unpackIntegers(data.district, audited?.district);
    this.identity = unpackIntegers(data.identity);
    this.people = unpack(data.people).map((tenths) => (tenths < 0 ? NaN : tenths / 10));
    const weight = (/** @type {number} */ district) =>
      audited?.people[this.identity[district]] || this.people[district];
    /** The districts in use, most populous first. Plans share the order, so the same names fit. */
    this.districts = [...this.people.keys()].filter((district) => this.has(district));
    this.districts.sort((a, b) => weight(b) - weight(a));
    this.x = unpackIntegers(data.x);
    this.y = unpackIntegers(data.y);
    const { districts, x, y } = data.links;
    this.links = {
      districts: unpackIntegers(districts),
      x: unpackIntegers(x),
      y: unpackIntegers(y),
    };
    this.divided = new Set(unpackIntegers(data.divided));
  }

  /** @param {number} district */
  has(district) {
    return this.people[district] >= 0;
  }

  /** @param {number} district */
  name(district) {
    if (district < 0) return this.#map.words.unassigned;
    const name = this.#map.siteNames[district] ?? this.districtIds[district];
    return withNoun(this.#map.words["district-name"], name);
  }

  /** @param {number} district */
  shortName(district) {
    return this.#map.shortNames[district] ?? this.districtIds[district];
  }

  /** @param {number} district */
  colour(district) {
    return district < 0 ? NO_DATA : this.#map.colours[this.identity[district]];
  }

  /**
   * @param {Plan} other
   * @param {number} unit
   */
  placesOtherwise(other, unit) {
    return (
      other !== this &&
      (this.identity[this.district[unit]] !== other.identity[other.district[unit]] ||
        this.divided.has(unit) ||
        other.divided.has(unit))
    );
  }

  /**
   * Where a divided unit's people go, the largest part first; empty when that is not published.
   * @param {number} unit
   */
  parts(unit) {
    const parts = this.#data.parts;
    if (!parts) return [];
    const [units, districts, shares] = [parts.unit, parts.district, parts.share].map((text) =>
      unpack(text),
    );
    return [...units.keys()]
      .filter((part) => units[part] === unit)
      .map((part) => ({ district: districts[part], share: shares[part] / 1000 }))
      .sort((a, b) => b.share - a.share);
  }

  /**
   * A theme's figure for each district or unit, NaN where there is none.
   * @param {Theme} theme
   * @param {"districts" | "units"} level
   */
  figures(theme, level) {
    const key = `${level} ${theme.key}`;
    const figures =
      this.#figures.get(key) ??
      this.#stored(theme, level)?.map((n) => (n < 0 ? NaN : n / theme.factor));
    if (figures) this.#figures.set(key, figures);
    return figures;
  }

  /**
   * @param {Theme} theme
   * @param {"districts" | "units"} level
   * @returns {Float64Array | undefined}
   */
  #stored(theme, level) {
    const text = this.#data.figures[theme.key][level];
    if (text === undefined) return undefined;
    return unpack(
      text,
      text[0] === "b" && this.#audited ? this.#audited.#stored(theme, level) : [],
    );
  }
}
