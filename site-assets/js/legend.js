/** @import { MapModel } from "./model.js" */
/** @import { ResolvedView } from "./resolvedView.js" */
/** @import { View } from "./view.js" */
import { byId, element, swatch } from "./dom.js";
import { fill, formatNumber } from "./text.js";
import { NO_DATA } from "./viewport.js";

/**
 * Explains every colour and mark that the panes use, and no other.
 * @param {MapModel} model
 * @param {View} view
 * @param {ResolvedView[]} resolvedViews the chosen plan's first
 */
export function showLegend(model, view, resolvedViews) {
  const { words } = model;
  const cautions = resolvedViews.flatMap(({ plan, theme }) => [
    plan.caution && `${fill(words["plan-name"], plan.title)} ${plan.caution}`,
    view.theme && !theme && fill(words["no-figures"], plan.title),
  ]);
  byId("map-caution", HTMLElement).textContent = cautions.filter(Boolean).join(" ");

  const parts = [
    ...evidence(view),
    ...comparison(model, view, resolvedViews),
    ...colours(model, resolvedViews),
    ...sites(model, view),
    ...siteChanges(model, resolvedViews),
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
 * @param {MapModel} model
 * @param {View} view
 * @param {ResolvedView[]} resolvedViews
 */
function comparison({ words, unitIds, geometry }, { plan, vs }, [{ moved, theme }]) {
  if (!vs) return [];
  const count = fill(
    words["moved-count"],
    formatNumber(moved.length),
    formatNumber(unitIds.length),
  );
  return [
    element("h3", {}, words.moved),
    note(count),
    ...(theme && geometry.topology
      ? [list([entry(swatch("#fff", "map-moved"), words["moved-stripes"])], "map-ladder")]
      : []),
    ...(plan.renumbered || vs.renumbered ? [note(words.renumbered)] : []),
  ];
}

/**
 * @param {MapModel} model
 * @param {ResolvedView[]} resolvedViews
 */
function colours({ words }, resolvedViews) {
  const theme = resolvedViews.find((resolved) => resolved.theme)?.theme;
  const entries = theme
    ? theme.labels.map((label, i) => entry(swatch(theme.colours[i]), label))
    : [];
  const hasGrey = resolvedViews.some((resolved) => {
    const [labelOf] = resolved.colouring(true);
    return resolved.plan.district.some((_, unit) => labelOf(unit) === 0);
  });
  if (hasGrey) entries.push(entry(swatch(NO_DATA), theme?.missing ?? words.unassigned));
  if (resolvedViews.some(({ plan }) => plan.divided.size > 0))
    entries.push(entry(swatch("#fff", "map-hatched"), words.divided));
  /** @type {HTMLElement[]} */
  const parts = [
    element("h3", {}, theme?.label ?? words.district),
    note(theme?.caption ?? words["district-caption"]),
  ];
  if (entries.length > 0) parts.push(list(entries, "map-ladder"));
  const gaps = resolvedViews.find((resolved) => resolved.gaps)?.gaps;
  if (gaps) parts.push(note(gaps.note));
  if (
    resolvedViews.some(
      (resolved) => resolved.unitFigures && resolved.districtFigures && !resolved.byDistrict,
    )
  ) {
    parts.push(element("p", { class: "map-coarse" }, words["zoom-for-units"]));
  }
  return parts;
}

/**
 * @param {MapModel} model
 * @param {View} view
 */
function sites({ words, geometry, slices }, { plan }) {
  if (!plan.districts.some((district) => geometry.hasSite(district))) return [];
  const heading = element("h3", {}, words.sites);
  if (slices.length === 0) return [heading, note(words["site-dots"])];
  return [
    heading,
    note(words.pies),
    list(slices.map(({ name, colour }) => entry(swatch(colour, "map-round"), name))),
  ];
}

/**
 * @param {MapModel} model
 * @param {ResolvedView[]} resolvedViews
 */
function siteChanges({ words }, resolvedViews) {
  const entries = /** @type {const} */ (["closed", "opened"])
    .filter((change) => resolvedViews.some(({ plan }) => plan[change].length > 0))
    .map((change) => entry(swatch("transparent", `map-${change}`), words[change]));
  return entries.length > 0 ? [list(entries, "map-ladder")] : [];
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
