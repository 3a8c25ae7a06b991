/** @import { MapModel } from "./model.js" */
/** @import { Plan } from "./plan.js" */
/** @import { View } from "./view.js" */
import { unpackIntegers } from "./packed.js";
import { NO_DATA } from "./viewport.js";

/** With more visible units than this, they are too small to see, so districts are drawn. */
const MOST_UNITS = 25_000;

/** What one pane shows: a view, applied to one of its plans. */
export class ResolvedView {
  /**
   * @param {MapModel} model
   * @param {View} view
   * @param {Plan} plan
   */
  constructor(model, view, plan) {
    const { boxes } = model.geometry;
    const { theme, vs } = view;
    this.plan = plan;
    this.districtFigures = theme && plan.figures(theme, "districts");
    this.unitFigures = theme && plan.figures(theme, "units");
    this.theme = this.districtFigures || this.unitFigures ? theme : undefined;
    this.byDistrict = view.level ? view.level === "district" : theme?.byDistrict === true;

    const own = plan === view.plan;
    this.trade = own ? view.trade : undefined;
    /** Arrows would be lost among the lines that show gaps. */
    this.gaps = view.trade ? undefined : this.theme?.gaps;
    this.moved = vs ? boxes.where((unit) => view.plan.placesOtherwise(vs, unit)) : [];
    this.group = view.group ? [...unpackIntegers(view.group.units)] : [];
    this.unit = view.unit === undefined ? [] : [view.unit];

    const identities = new Set(
      view.districts.map((id) => view.plan.identity[view.plan.districtIds.indexOf(id)]),
    );
    this.selected = new Set(
      plan.districts.filter((district) => identities.has(plan.identity[district])),
    );
    this.selectedUnits =
      this.selected.size > 0 ? boxes.where((unit) => this.selected.has(plan.district[unit])) : [];

    const areas = new Float64Array(plan.identity.length);
    model.geometry.radius.forEach(
      (radius, unit) => (areas[plan.district[unit]] += 4 * radius ** 2),
    );
    const sizes = Float64Array.from(plan.districts, (district) =>
      Math.sqrt(areas[district]),
    ).sort();
    /** How wide a typical district is, in cells. */
    this.districtSize = sizes[sizes.length >> 1];
  }

  /** The units that the view is about, to zoom to; none for the whole map. */
  subject() {
    return (
      [this.unit, this.group, this.selectedUnits, this.moved].find((units) => units.length > 0) ??
      []
    );
  }

  /** @param {number} visible how many units are in view */
  showsUnits(visible) {
    return visible <= MOST_UNITS;
  }

  /**
   * The figure that colours each unit: its own, or its district's.
   * @param {boolean} detailed
   * @returns {(unit: number) => number}
   */
  figureOf(detailed) {
    const { unitFigures, districtFigures, plan } = this;
    if (unitFigures && (!districtFigures || (detailed && !this.byDistrict)))
      return (unit) => unitFigures[unit];
    return (unit) => districtFigures?.[plan.district[unit]] ?? NaN;
  }

  /**
   * A label for each unit, and a colour for each label. Label 0 is for no district or no figure.
   * @param {boolean} detailed
   * @returns {[labelOf: (unit: number) => number, colourOf: (label: number) => string]}
   */
  colouring(detailed) {
    const { theme, plan } = this;
    if (!theme) return [(unit) => plan.district[unit] + 1, (label) => plan.colour(label - 1)];
    const figureOf = this.figureOf(detailed);
    const labelOf = (/** @type {number} */ unit) => {
      const figure = figureOf(unit);
      return Number.isNaN(figure)
        ? 0
        : theme.breaks.reduce((label, limit) => label + Number(figure >= limit), 1);
    };
    return [labelOf, (label) => theme.colours[label - 1] ?? NO_DATA];
  }

  /**
   * The gap between two districts as a share of the widest, or zero for one that gets no line.
   * @param {number} first
   * @param {number} second
   */
  gap(first, second) {
    const { gaps, districtFigures } = this;
    if (!gaps || !districtFigures) return 0;
    const gap = Math.abs(districtFigures[first] - districtFigures[second]);
    return gap >= gaps.narrowest ? Math.min(1, gap / gaps.widest) : 0;
  }
}
