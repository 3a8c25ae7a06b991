// The map's data, as MapData.java and PlanData.java write it. Places are in cells of a square grid
// on the Web Mercator plane. A unit, district or site is an index, and -1 is none.

/** @typedef {string} Packed A column of whole numbers: see packed.js. */

/** @typedef {{stems: string[], stem: Packed, digits: Packed, number: Packed}} Names */

/**
 * @typedef {object} MapData
 * @property {Record<string, string>} words
 * @property {number} audited The audited plan's index. The first plan is the baseline.
 * @property {string[]} colours By a district's identity.
 * @property {GeometryData} ground
 * @property {{ids: Names, names?: Names, people?: Packed}} units
 * @property {string[]} siteIds
 * @property {string[]} siteNames
 * @property {string[]} shortNames For the map's labels.
 * @property {string} opening The address of the first view.
 * @property {Theme[]} themes
 * @property {PlanData[]} plans
 * @property {Trade[]} trades
 * @property {{url: string, attribution: string, webOnly: boolean}} [tiles]
 */

/**
 * @typedef {object} GeometryData
 * @property {"shapes" | "points" | "corridor" | "graph"} kind
 * @property {number} west Like `north` and `cell`, a share of the world's width.
 * @property {number} north
 * @property {number} cell
 * @property {DiscData} units
 * @property {DiscData} sites The radius is -1 for a site that has no place.
 * @property {ArcData} [arcs] The units' shapes, or the Voronoi cells of their points.
 * @property {LineData & {names: string[], area: Packed}} landmarks `area` is 1 for a polygon's ring.
 */

/** @typedef {{x: Packed, y: Packed, radius: Packed}} DiscData */

/** @typedef {{sizes: Packed, x: Packed, y: Packed}} LineData Lines' points, end to end. */

/**
 * Each arc bounds its `unit`. Where `shared` is 1 it also, run backwards, bounds the unit `across`.
 * @typedef {LineData & {unit: Packed, across: Packed, shared: Packed}} ArcData
 */

/**
 * @typedef {object} Theme One way to colour the map by a number.
 * @property {string} key
 * @property {string} label
 * @property {string} caption
 * @property {string} missing What grey means.
 * @property {number[]} breaks Where each class but the first begins.
 * @property {string[]} colours
 * @property {string[]} labels
 * @property {boolean} percent
 * @property {number} decimals
 * @property {string} pattern
 * @property {number} factor Figures are stored multiplied by this, with -1 for none.
 * @property {boolean} byDistrict Whether it opens on whole districts.
 * @property {Gaps} [gaps]
 * @property {{name: string, colour: string}} [slice] Its part in the sites' pies.
 */

/**
 * @typedef {object} Gaps How to draw the differences between neighbouring districts.
 * @property {number} narrowest The least that gets a line.
 * @property {number} widest The least that gets the thickest.
 * @property {string} note
 */

/**
 * @typedef {object} PlanData Its columns by unit take the audited plan's as their base.
 * @property {string} id
 * @property {string} title
 * @property {"input" | "adoptable" | "yardstick"} kind
 * @property {string} [caution]
 * @property {boolean} renumbered
 * @property {string[]} newDistricts The ids of districts that come after the sites.
 * @property {number[]} closed The located sites that the baseline uses and this plan does not.
 * @property {number[]} opened Those that this plan uses and the baseline does not.
 * @property {Packed} district By unit; for a divided unit, where most of its people go.
 * @property {Packed} identity By district: what makes it the same one in another plan.
 * @property {Packed} people By district, in tenths; -1 where the plan does not use it.
 * @property {Packed} x Where each district's name goes.
 * @property {Packed} y
 * @property {{districts: Packed, x: Packed, y: Packed}} links Both ends of each line that joins
 *   neighbours with no border on the map.
 * @property {Packed} divided The units that go to more than one district.
 * @property {{unit: Packed, district: Packed, share: Packed}} [parts] Shares are in thousandths.
 * @property {Record<string, {districts?: Packed, units?: Packed}>} figures By theme.
 * @property {DeviatingGroup[]} groups
 */

/** @typedef {{label: string, caption: string, units: Packed}} DeviatingGroup A deviating group. */

/**
 * @typedef {object} Trade
 * @property {string[]} groups
 * @property {string} label
 * @property {string} caption
 * @property {Packed} from
 * @property {Packed} to
 * @property {Packed} people All ones when counts are not published.
 */

export {};
