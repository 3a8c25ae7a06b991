// The interactive map. It holds the view, and keeps the panes, controls and address in sync.

/** @import { Box } from "./boxes.js" */
/** @import { Place } from "./placeIndex.js" */
/** @import { View } from "./view.js" */
import { showCard } from "./card.js";
import { Controls } from "./controls.js";
import { byId } from "./dom.js";
import { showLegend } from "./legend.js";
import { MapModel } from "./model.js";
import { PaneGroup } from "./paneGroup.js";
import { startSearch } from "./search.js";
import { fill, formatNumber } from "./text.js";
import { isMapAddress, readAddress, writeAddress } from "./view.js";

const root = byId("map-live", HTMLElement);
const model = new MapModel(JSON.parse(byId("map-data", HTMLScriptElement).text));
const { geometry, words } = model;
root.hidden = false;

/** @type {View} */
let view = readAddress(model, model.opening).view;

/** The address is left alone until the reader uses the map, so that a reload keeps its place. */
let syncsAddress = false;

const panes = new PaneGroup(model, select, () => {
  if (syncsAddress) history.replaceState(null, "", writeAddress(model, view, panes.camera));
});
const controls = new Controls(model, panes, change);

/**
 * @param {Partial<View>} changes
 * @param {boolean} [refit] whether to move to what the new view is about
 */
function change(changes, refit = false) {
  const next = { ...view, ...changes };
  if (next.vs === next.plan) next.vs = view.plan === next.plan ? undefined : view.plan;
  next.districts = next.districts.filter((id) => next.plan.districtIds.includes(id));
  view = next;
  panes.show(view);
  const resolvedViews = [panes.after.resolved, panes.before.resolved].filter(
    (resolved) => resolved !== undefined,
  );
  controls.show(view);
  showLegend(model, view, resolvedViews);
  showCard(model, view);
  const subject = resolvedViews[0].subject();
  if (refit)
    panes.fitBounds(
      subject.length > 0
        ? withSurroundings(geometry.boxes.around(subject), subject.length)
        : geometry.extent,
    );
}

/**
 * @param {Box} box
 * @param {number} units how many it holds: the fewer, the more is shown around them
 * @returns {Box}
 */
function withSurroundings([left, top, right, bottom], units) {
  const margin = Math.max(right - left, bottom - top, 20) * (0.1 + 3 / Math.max(1, units) ** 0.7);
  const [west, north, east, south] = geometry.extent;
  return [
    Math.max(west, left - margin),
    Math.max(north, top - margin),
    Math.min(east, right + margin),
    Math.min(south, bottom + margin),
  ];
}

/** @param {number} unit -1 for none */
function select(unit) {
  notify("");
  change({ unit: unit < 0 ? undefined : unit, districts: [] });
  if (unit >= 0) byId("map-answer", HTMLElement).scrollIntoView({ block: "nearest" });
}

/** @param {string} notice */
function notify(notice) {
  byId("map-notice", HTMLElement).textContent = notice;
}

/** @param {Place} place */
function goTo({ district, unit, street, position }) {
  syncsAddress = true;
  panes.searchResult = { street, gridPoint: position && geometry.project(position) };
  if (district !== undefined) {
    const plan =
      [view.plan, ...model.plans].find((each) => each.has(each.districtIds.indexOf(district))) ??
      view.plan;
    change(
      { plan, districts: [district], unit: undefined, group: undefined, trade: undefined },
      true,
    );
  } else if (street !== undefined) {
    change({ unit: undefined, districts: [] });
    const lines = geometry.backdropBoxes.where((line) => geometry.backdropNames[line] === street);
    panes.fitBounds(geometry.backdropBoxes.around(lines));
    notify(fill(words["street-found"], street));
  } else {
    const found = unit ?? (position ? panes.after.unitAt(position) : -1);
    change({ unit: found < 0 ? undefined : found, districts: [] }, found >= 0);
    notify(found < 0 ? words.outside : "");
  }
  byId("map-stage", HTMLElement).scrollIntoView({ block: "nearest" });
  byId("map-answer", HTMLElement).scrollIntoView({ block: "nearest" });
}

function locate() {
  notify(words.locating);
  navigator.geolocation.getCurrentPosition(
    ({ coords }) => {
      goTo({ name: "", note: "", position: L.latLng(coords.latitude, coords.longitude) });
      if (view.unit !== undefined) notify(fill(words.located, formatNumber(coords.accuracy)));
    },
    () => notify(words["no-location"]),
    { enableHighAccuracy: true, timeout: 20_000 },
  );
}

function followAddress() {
  syncsAddress = isMapAddress(location.hash);
  if (!syncsAddress) return;
  const address = readAddress(model, location.hash);
  panes.searchResult = {};
  notify("");
  change(address.view, true);
  if (address.camera) panes.camera = address.camera;
  root.scrollIntoView();
  byId("map-plan", HTMLElement).focus({ preventScroll: true });
}

startSearch(model, goTo, notify);
byId("map-clear", HTMLElement).addEventListener("click", () => {
  select(-1);
  panes.after.container.focus({ preventScroll: true });
});
byId("map-locate", HTMLElement).hidden = !(
  geometry.isGeographic &&
  isSecureContext &&
  "geolocation" in navigator
);
byId("map-locate", HTMLElement).addEventListener("click", locate);
for (const type of ["pointerdown", "keydown", "change"])
  root.addEventListener(type, () => (syncsAddress = true), true);
addEventListener("hashchange", followAddress);
change({}, true);
followAddress();
