/** @import { MapData, Theme } from "./format.js" */
import { MapGeometry } from "./geometry.js";
import { unpack, unpackNames } from "./packed.js";
import { Plan } from "./plan.js";
import { fill, formatNumber, withNoun } from "./text.js";

/** The map's data, unpacked: geometry, plans, themes and trades. */
export class MapModel {
  /** @param {MapData} data */
  constructor(data) {
    this.words = data.words;
    this.themes = data.themes;
    this.slices = data.themes.flatMap((theme) => (theme.slice ? [{ theme, ...theme.slice }] : []));
    this.trades = data.trades;
    this.opening = data.opening;
    this.tiles = data.tiles;
    this.geometry = new MapGeometry(data.ground);
    this.unitIds = unpackNames(data.units.ids);
    this.unitNames = data.units.names ? unpackNames(data.units.names) : this.unitIds;
    this.unitPeople = data.units.people === undefined ? undefined : unpack(data.units.people);
    const audited = new Plan(data, data.plans[data.audited]);
    this.audited = audited;
    this.plans = data.plans.map((plan) =>
      plan.id === audited.id ? audited : new Plan(data, plan, audited),
    );
  }

  /** @param {number} unit */
  unitName(unit) {
    return withNoun(this.words["unit-name"], this.unitNames[unit]);
  }

  /** @param {Plan} plan */
  planName(plan) {
    return plan === this.audited ? fill(this.words.audited, plan.title) : plan.title;
  }

  /** The plans grouped by kind, so that yardsticks are not mistaken for proposals. */
  plansByKind() {
    return ["input", "adoptable", "yardstick"]
      .map((kind) => ({
        kind,
        heading: this.words[kind],
        plans: this.plans.filter((plan) => plan.kind === kind),
      }))
      .filter(({ plans }) => plans.length > 0);
  }
}

/**
 * @param {Theme} theme
 * @param {number | undefined} figure
 */
export function formatFigure(theme, figure) {
  return figure === undefined || Number.isNaN(figure)
    ? "–"
    : fill(theme.pattern, formatNumber(figure, theme));
}
