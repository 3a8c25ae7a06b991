// The panel that describes the selected unit or district.

/** @import { MapModel } from "./model.js" */
/** @import { Plan } from "./plan.js" */
/** @import { View } from "./view.js" */
import { byId, element, swatch } from "./dom.js";
import { formatFigure } from "./model.js";
import { fill, formatNumber } from "./text.js";

/**
 * @param {MapModel} model
 * @param {View} view
 */
export function showCard(model, view) {
  const { answer, details } =
    view.unit !== undefined ? unitCard(model, view, view.unit) : districtCard(model, view);
  byId("map-card", HTMLElement).hidden = answer.length === 0;
  byId("map-hint", HTMLElement).hidden = answer.length > 0;
  byId("map-answer", HTMLElement).replaceChildren(...answer);
  byId("map-details", HTMLElement).replaceChildren(...details);
}

/**
 * @param {MapModel} model
 * @param {View} view
 * @param {number} unit
 */
function unitCard(model, view, unit) {
  const everyPlan = byPlan(model, view, model.words.district, (plan) => [
    swatch(plan.colour(plan.district[unit])),
    placement(model, plan, unit),
  ]);
  return {
    answer: [element("h3", {}, model.unitName(unit)), ...outcome(model, view, unit)],
    details: [...everyPlan, figures(model, view.plan, view.plan.district[unit], unit)],
  };
}

/**
 * One sentence on what the plan on show does to the unit, against the plan that it is compared with
 * or else the one that it would change.
 * @param {MapModel} model
 * @param {View} view
 * @param {number} unit
 */
function outcome(model, { plan, vs }, unit) {
  const { words, plans, audited } = model;
  const changed = vs ?? (plan.kind === "input" ? plans[0] : audited);
  const [before, after] = changed === plan ? [plan, audited] : [changed, plan];
  const [from, to] = [before, after].map((each) => placement(model, each, unit));
  if (before === after) return [element("p", {}, fill(words.only, to, after.title))];
  if (from !== to) {
    const sentence = fill(words.changes, from, before.title, to, after.title);
    return [element("p", { class: "map-changes" }, sentence)];
  }
  const redrawn = after.placesOtherwise(before, unit) && (before.renumbered || after.renumbered);
  return [
    element("p", {}, fill(redrawn ? words.redrawn : words.stays, to, before.title, after.title)),
  ];
}

/**
 * @param {MapModel} model
 * @param {Plan} plan
 * @param {number} unit
 */
function placement({ words }, plan, unit) {
  const main = plan.name(plan.district[unit]);
  if (!plan.divided.has(unit)) return main;
  const parts = plan
    .parts(unit)
    .map(({ district, share }) =>
      fill(words.part, plan.name(district), formatNumber(share, { percent: true })),
    );
  return parts.join(", ") || fill(words.mostly, main);
}

/**
 * @param {MapModel} model
 * @param {View} view
 */
function districtCard(model, view) {
  if (view.districts.length !== 1) return { answer: [], details: [] };
  const district = view.plan.districtIds.indexOf(view.districts[0]);
  const everyPlan = byPlan(model, view, model.words.people, (plan) => {
    const same = plan.identity.indexOf(view.plan.identity[district]);
    if (!plan.has(same)) return [model.words["not-in-plan"]];
    const people = formatNumber(plan.people[same]);
    return [same === district ? people : fill(model.words.part, people, plan.name(same))];
  });
  return {
    answer: [element("h3", {}, view.plan.name(district))],
    details: [figures(model, view.plan, district), ...everyPlan],
  };
}

/**
 * A table of something under every plan, for each kind of plan. Yardsticks are collapsed.
 * @param {MapModel} model
 * @param {View} view
 * @param {string} heading
 * @param {(plan: Plan) => (Node | string)[]} cell
 */
function byPlan(model, view, heading, cell) {
  return model.plansByKind().map(({ kind, heading: title, plans }) => {
    const rows = plans.map((plan) =>
      row(model.planName(plan), [element("span", {}, ...cell(plan))]),
    );
    rows[plans.indexOf(view.plan)]?.setAttribute("aria-current", "true");
    const open = kind !== "yardstick" || view.plan.kind === kind;
    return collapsible(title, open, table([model.words.plan, heading], rows));
  });
}

/**
 * @param {MapModel} model
 * @param {Plan} plan
 * @param {number} district
 * @param {number} [unit]
 */
function figures({ words, themes, unitPeople }, plan, district, unit) {
  const count = (/** @type {number | undefined} */ people = NaN) =>
    Number.isNaN(people) ? "–" : formatNumber(people);
  const lines = [
    [words.people, count(unitPeople?.[unit ?? -1]), count(plan.people[district])],
    ...themes.map((theme) => [
      theme.label,
      formatFigure(theme, unit === undefined ? undefined : plan.figures(theme, "units")?.[unit]),
      formatFigure(theme, plan.figures(theme, "districts")?.[district]),
    ]),
  ].filter(([, own, whole]) => own !== "–" || whole !== "–");
  const hasOwn = lines.some(([, own]) => own !== "–");
  const rows = lines.map(([label, own, whole]) => row(label, hasOwn ? [own, whole] : [whole]));
  const made = table([words.figure, ...(hasOwn ? [words.unit] : []), words.district], rows);
  made.className = "map-figures";
  return collapsible(fill(words.figures, plan.title), true, made);
}

/**
 * @param {string} title
 * @param {boolean} open
 * @param {HTMLElement} content
 */
function collapsible(title, open, content) {
  return element("details", open ? { open: "" } : {}, element("summary", {}, title), content);
}

/**
 * @param {string[]} headings
 * @param {HTMLElement[]} rows
 */
function table(headings, rows) {
  const head = element(
    "tr",
    {},
    ...headings.map((heading) => element("th", { scope: "col" }, heading)),
  );
  return element("table", {}, element("thead", {}, head), element("tbody", {}, ...rows));
}

/**
 * @param {string} heading
 * @param {(Node | string)[]} cells
 */
function row(heading, cells) {
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, heading),
    ...cells.map((cell) => element("td", {}, cell)),
  );
}
