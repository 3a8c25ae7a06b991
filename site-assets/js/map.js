// The live map. It holds the current view, and keeps the panes, controls and address in step.

/** @import { Box } from "./boxes.js" */
/** @import { Place } from "./gazetteer.js" */
/** @import { View } from "./view.js" */
import { Atlas } from "./atlas.js";
import { showCard } from "./card.js";
import { Controls } from "./controls.js";
import { byId } from "./dom.js";
import { showLegend } from "./legend.js";
import { startSearch } from "./search.js";
import { Stage } from "./stage.js";
import { fill, numeral } from "./text.js";
import { isMapAddress, readAddress, writeAddress } from "./view.js";

const root = byId("map-live", HTMLElement);
const atlas = new Atlas(JSON.parse(byId("map-data", HTMLScriptElement).text));
const { ground, words } = atlas;
root.hidden = false;

/** @type {View} */
let view = readAddress(atlas, atlas.opening).view;

/** The address is left alone until the reader turns to the map, so that a reload stays put. */
let engaged = false;

const stage = new Stage(atlas, pick, () => {
  if (engaged) history.replaceState(null, "", writeAddress(atlas, view, stage.camera));
});
const controls = new Controls(atlas, stage, change);

/**
 * @param {Partial<View>} changes
 * @param {boolean} [reframe] whether to move to what the new view is about
 */
function change(changes, reframe = false) {
  const next = { ...view, ...changes };
  if (next.vs === next.plan) next.vs = view.plan === next.plan ? undefined : view.plan;
  next.districts = next.districts.filter((id) => next.plan.districtIds.includes(id));
  view = next;
  stage.show(view);
  const scenes = [stage.after.scene, stage.before.scene].filter((scene) => scene !== undefined);
  controls.show(view);
  showLegend(atlas, view, scenes);
  showCard(atlas, view);
  const subject = scenes[0].subject();
  if (reframe)
    stage.frame(
      subject.length > 0
        ? withSurroundings(ground.boxes.around(subject), subject.length)
        : ground.extent,
    );
}

/**
 * @param {Box} box
 * @param {number} units how many it holds: the fewer, the more is shown around them
 * @returns {Box}
 */
function withSurroundings([left, top, right, bottom], units) {
  const margin = Math.max(right - left, bottom - top, 20) * (0.1 + 3 / Math.max(1, units) ** 0.7);
  const [west, north, east, south] = ground.extent;
  return [
    Math.max(west, left - margin),
    Math.max(north, top - margin),
    Math.min(east, right + margin),
    Math.min(south, bottom + margin),
  ];
}

/** @param {number} unit -1 for none */
function pick(unit) {
  tell("");
  change({ unit: unit < 0 ? undefined : unit, districts: [] });
  if (unit >= 0) byId("map-answer", HTMLElement).scrollIntoView({ block: "nearest" });
}

/** @param {string} notice */
function tell(notice) {
  byId("map-notice", HTMLElement).textContent = notice;
}

/** @param {Place} place */
function go({ district, unit, street, position }) {
  engaged = true;
  stage.pointer = { street, spot: position && ground.spot(position) };
  if (district !== undefined) {
    const plan =
      [view.plan, ...atlas.plans].find((each) => each.has(each.districtIds.indexOf(district))) ??
      view.plan;
    change(
      { plan, districts: [district], unit: undefined, group: undefined, trade: undefined },
      true,
    );
  } else if (street !== undefined) {
    change({ unit: undefined, districts: [] });
    const lines = ground.landmarkBoxes.where((line) => ground.landmarkNames[line] === street);
    stage.frame(ground.landmarkBoxes.around(lines));
    tell(fill(words["street-found"], street));
  } else {
    const found = unit ?? (position ? stage.after.unitAt(position) : -1);
    change({ unit: found < 0 ? undefined : found, districts: [] }, found >= 0);
    tell(found < 0 ? words.outside : "");
  }
  byId("map-stage", HTMLElement).scrollIntoView({ block: "nearest" });
  byId("map-answer", HTMLElement).scrollIntoView({ block: "nearest" });
}

function locate() {
  tell(words.locating);
  navigator.geolocation.getCurrentPosition(
    ({ coords }) => {
      go({ name: "", note: "", position: L.latLng(coords.latitude, coords.longitude) });
      if (view.unit !== undefined) tell(fill(words.located, numeral(coords.accuracy)));
    },
    () => tell(words["no-location"]),
    { enableHighAccuracy: true, timeout: 20_000 },
  );
}

function followAddress() {
  engaged = isMapAddress(location.hash);
  if (!engaged) return;
  const address = readAddress(atlas, location.hash);
  stage.pointer = {};
  tell("");
  change(address.view, true);
  if (address.camera) stage.camera = address.camera;
  root.scrollIntoView();
  byId("map-plan", HTMLElement).focus({ preventScroll: true });
}

startSearch(atlas, go, tell);
byId("map-clear", HTMLElement).addEventListener("click", () => {
  pick(-1);
  stage.after.container.focus({ preventScroll: true });
});
byId("map-locate", HTMLElement).hidden = !(
  ground.isOnEarth &&
  isSecureContext &&
  "geolocation" in navigator
);
byId("map-locate", HTMLElement).addEventListener("click", locate);
for (const type of ["pointerdown", "keydown", "change"])
  root.addEventListener(type, () => (engaged = true), true);
addEventListener("hashchange", followAddress);
change({}, true);
followAddress();
