// What the map shows, and its form in the address bar. MapView.java writes the same terms.

/** @import { MapModel } from "./model.js" */
/** @import { Plan } from "./plan.js" */
/** @import { DeviatingGroup, Theme, Trade } from "./format.js" */

/**
 * @typedef {object} View
 * @property {Plan} plan
 * @property {Plan} [vs] the plan that it is compared with
 * @property {"side" | "swipe"} [layout] absent for whichever suits the screen
 * @property {Theme} [theme] absent for district colours
 * @property {"district" | "unit"} [level] absent for the theme's own
 * @property {string[]} districts the ids of those selected
 * @property {number} [unit]
 * @property {DeviatingGroup} [group]
 * @property {Trade} [trade]
 */

/** @typedef {{centre: L.LatLng, zoom: number}} Camera */

const PREFIX = "#map?";

/** @param {string} hash */
export function isMapAddress(hash) {
  return hash.startsWith(PREFIX);
}

/**
 * Anything that the address gets wrong is left at its default.
 * @param {MapModel} model
 * @param {string} hash
 * @returns {{view: View, camera?: Camera}}
 */
export function readAddress(model, hash) {
  const terms = new URLSearchParams(isMapAddress(hash) ? hash.slice(PREFIX.length) : "");
  const plan = model.plans.find(({ id }) => id === terms.get("plan")) ?? model.audited;
  const unit = terms.has("unit") ? model.unitIds.indexOf(terms.get("unit") ?? "") : -1;
  const [from, to] = terms.getAll("trade");
  /** @type {View} */
  const view = {
    plan,
    vs: model.plans.find((other) => other.id === terms.get("vs") && other !== plan),
    layout: /** @type {const} */ (["side", "swipe"]).find((each) => each === terms.get("layout")),
    theme: model.themes.find(({ key }) => key === terms.get("colour")),
    level: /** @type {const} */ (["district", "unit"]).find((each) => each === terms.get("level")),
    districts: terms.getAll("district").filter((id) => plan.districtIds.includes(id)),
    unit: unit < 0 ? undefined : unit,
    group: plan.groups.find((_, index) => String(index) === terms.get("group")),
    trade: model.trades.find(
      ({ groups }) => plan === model.audited && groups[0] === from && groups[1] === to,
    ),
  };
  const [lat, lng, zoom] = (terms.get("at") ?? "").split(",").map(parseFloat);
  return {
    view,
    camera: Number.isFinite(lat + lng + zoom) ? { centre: L.latLng(lat, lng), zoom } : undefined,
  };
}

/**
 * @param {MapModel} model
 * @param {View} view
 * @param {Camera} camera
 */
export function writeAddress(model, view, { centre, zoom }) {
  const values = {
    plan: [view.plan.id],
    vs: [view.vs?.id],
    layout: [view.vs && view.layout],
    colour: [view.theme?.key],
    level: [view.theme && view.level],
    district: view.districts,
    unit: [model.unitIds[view.unit ?? -1]],
    group: [view.group && String(view.plan.groups.indexOf(view.group))],
    trade: view.trade?.groups ?? [],
  };
  const terms = new URLSearchParams();
  for (const [name, each] of Object.entries(values)) {
    for (const value of each) if (value !== undefined) terms.append(name, value);
  }
  return `${PREFIX}${terms}&at=${centre.lat.toFixed(5)},${centre.lng.toFixed(5)},${zoom.toFixed(1)}`;
}
