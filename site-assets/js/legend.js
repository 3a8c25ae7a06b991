/** @import { Atlas } from "./atlas.js" */
/** @import { Scene } from "./scene.js" */
/** @import { View } from "./view.js" */
import { byId, element, swatch } from "./dom.js";
import { NO_DATA } from "./sheet.js";
import { fill, numeral } from "./text.js";

/**
 * Explains every colour and mark that the scenes use, and no other.
 * @param {Atlas} atlas
 * @param {View} view
 * @param {Scene[]} scenes the chosen plan's first
 */
export function showLegend(atlas, view, scenes) {
  const { words } = atlas;
  const cautions = scenes.flatMap(({ plan, theme }) => [
    plan.caution && `${fill(words["plan-name"], plan.title)} ${plan.caution}`,
    view.theme && !theme && fill(words["no-figures"], plan.title),
  ]);
  byId("map-caution", HTMLElement).textContent = cautions.filter(Boolean).join(" ");

  const parts = [
    ...evidence(view),
    ...comparison(atlas, view, scenes),
    ...colours(atlas, scenes),
    ...sites(atlas, view),
  ];
  const legend = byId("map-legend", HTMLElement);
  legend.replaceChildren(...parts);
  legend.classList.toggle("map-needed", view.theme !== undefined);
}

/** @param {View} view */
function evidence({ group, trade }) {
  const shown = group ?? trade;
  return shown ? [element("h3", {}, shown.label), note(shown.caption)] : [];
}

/**
 * @param {Atlas} atlas
 * @param {View} view
 * @param {Scene[]} scenes
 */
function comparison({ words, unitIds, ground }, { plan, vs }, [{ moved, theme }]) {
  if (!vs) return [];
  const count = fill(words["moved-count"], numeral(moved.length), numeral(unitIds.length));
  return [
    element("h3", {}, words.moved),
    note(count),
    ...(theme && ground.shapes
      ? [list([entry(swatch("#fff", "map-moved"), words["moved-stripes"])], "map-ladder")]
      : []),
    ...(plan.renumbered || vs.renumbered ? [note(words.renumbered)] : []),
  ];
}

/**
 * @param {Atlas} atlas
 * @param {Scene[]} scenes
 */
function colours({ words }, scenes) {
  const theme = scenes.find((scene) => scene.theme)?.theme;
  const entries = theme
    ? theme.labels.map((label, i) => entry(swatch(theme.colours[i]), label))
    : [];
  const hasGrey = scenes.some((scene) => {
    const [labelOf] = scene.colouring(true);
    return scene.plan.district.some((_, unit) => labelOf(unit) === 0);
  });
  if (hasGrey) entries.push(entry(swatch(NO_DATA), theme?.missing ?? words.unassigned));
  if (scenes.some(({ plan }) => plan.divided.size > 0))
    entries.push(entry(swatch("#fff", "map-hatched"), words.divided));
  /** @type {HTMLElement[]} */
  const parts = [
    element("h3", {}, theme?.label ?? words.district),
    note(theme?.caption ?? words["district-caption"]),
  ];
  if (entries.length > 0) parts.push(list(entries, "map-ladder"));
  const gaps = scenes.find((scene) => scene.gaps)?.gaps;
  if (gaps) parts.push(note(gaps.note));
  if (scenes.some((scene) => scene.unitFigures && scene.districtFigures && !scene.byDistrict)) {
    parts.push(element("p", { class: "map-coarse" }, words["zoom-for-units"]));
  }
  return parts;
}

/**
 * @param {Atlas} atlas
 * @param {View} view
 */
function sites({ words, ground, slices }, { plan }) {
  if (!plan.districts.some((district) => ground.hasSite(district))) return [];
  const heading = element("h3", {}, words.sites);
  if (slices.length === 0) return [heading, note(words["site-dots"])];
  return [
    heading,
    note(words.pies),
    list(slices.map(({ name, colour }) => entry(swatch(colour, "map-round"), name))),
  ];
}

/** @param {string} text */
function note(text) {
  return element("p", {}, text);
}

/**
 * @param {HTMLElement} mark
 * @param {string} label
 */
function entry(mark, label) {
  return element("li", {}, mark, label);
}

/**
 * @param {HTMLElement[]} entries
 * @param {string} [look]
 */
function list(entries, look = "") {
  return element("ul", { class: `map-swatches ${look}` }, ...entries);
}
