// What the map says about the unit or district that the reader has picked.

/** @import { Atlas } from "./atlas.js" */
/** @import { Plan } from "./plan.js" */
/** @import { View } from "./view.js" */
import { written } from "./atlas.js";
import { byId, element, swatch } from "./dom.js";
import { fill, numeral } from "./text.js";

/**
 * @param {Atlas} atlas
 * @param {View} view
 */
export function showCard(atlas, view) {
  const { answer, details } =
    view.unit !== undefined ? unitCard(atlas, view, view.unit) : districtCard(atlas, view);
  byId("map-card", HTMLElement).hidden = answer.length === 0;
  byId("map-hint", HTMLElement).hidden = answer.length > 0;
  byId("map-answer", HTMLElement).replaceChildren(...answer);
  byId("map-details", HTMLElement).replaceChildren(...details);
}

/**
 * @param {Atlas} atlas
 * @param {View} view
 * @param {number} unit
 */
function unitCard(atlas, view, unit) {
  const everyPlan = byPlan(atlas, view, atlas.words.district, (plan) => [
    swatch(plan.colour(plan.district[unit])),
    placement(atlas, plan, unit),
  ]);
  return {
    answer: [element("h3", {}, atlas.unitName(unit)), ...outcome(atlas, view, unit)],
    details: [...everyPlan, figures(atlas, view.plan, view.plan.district[unit], unit)],
  };
}

/**
 * One sentence on what the plan on show does to the unit, against the plan that it is compared with
 * or else the one that it would change.
 * @param {Atlas} atlas
 * @param {View} view
 * @param {number} unit
 */
function outcome(atlas, { plan, vs }, unit) {
  const { words, plans, audited } = atlas;
  const changed = vs ?? (plan.kind === "input" ? plans[0] : audited);
  const [before, after] = changed === plan ? [plan, audited] : [changed, plan];
  const [from, to] = [before, after].map((each) => placement(atlas, each, unit));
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
 * @param {Atlas} atlas
 * @param {Plan} plan
 * @param {number} unit
 */
function placement({ words }, plan, unit) {
  const main = plan.name(plan.district[unit]);
  if (!plan.divided.has(unit)) return main;
  const parts = plan
    .parts(unit)
    .map(({ district, share }) =>
      fill(words.part, plan.name(district), numeral(share, { percent: true })),
    );
  return parts.join(", ") || fill(words.mostly, main);
}

/**
 * @param {Atlas} atlas
 * @param {View} view
 */
function districtCard(atlas, view) {
  if (view.districts.length !== 1) return { answer: [], details: [] };
  const district = view.plan.districtIds.indexOf(view.districts[0]);
  const everyPlan = byPlan(atlas, view, atlas.words.people, (plan) => {
    const same = plan.identity.indexOf(view.plan.identity[district]);
    if (!plan.has(same)) return [atlas.words["not-in-plan"]];
    const people = numeral(plan.people[same]);
    return [same === district ? people : fill(atlas.words.part, people, plan.name(same))];
  });
  return {
    answer: [element("h3", {}, view.plan.name(district))],
    details: [figures(atlas, view.plan, district), ...everyPlan],
  };
}

/**
 * A table of something under every plan, for each kind of plan. Yardsticks are folded away.
 * @param {Atlas} atlas
 * @param {View} view
 * @param {string} heading
 * @param {(plan: Plan) => (Node | string)[]} cell
 */
function byPlan(atlas, view, heading, cell) {
  return atlas.plansByKind().map(({ kind, heading: title, plans }) => {
    const rows = plans.map((plan) =>
      row(atlas.planName(plan), [element("span", {}, ...cell(plan))]),
    );
    rows[plans.indexOf(view.plan)]?.setAttribute("aria-current", "true");
    const open = kind !== "yardstick" || view.plan.kind === kind;
    return fold(title, open, table([atlas.words.plan, heading], rows));
  });
}

/**
 * @param {Atlas} atlas
 * @param {Plan} plan
 * @param {number} district
 * @param {number} [unit]
 */
function figures({ words, themes, unitPeople }, plan, district, unit) {
  const count = (/** @type {number | undefined} */ people = NaN) =>
    Number.isNaN(people) ? "–" : numeral(people);
  const lines = [
    [words.people, count(unitPeople?.[unit ?? -1]), count(plan.people[district])],
    ...themes.map((theme) => [
      theme.label,
      written(theme, unit === undefined ? undefined : plan.figures(theme, "units")?.[unit]),
      written(theme, plan.figures(theme, "districts")?.[district]),
    ]),
  ].filter(([, own, whole]) => own !== "–" || whole !== "–");
  const hasOwn = lines.some(([, own]) => own !== "–");
  const rows = lines.map(([label, own, whole]) => row(label, hasOwn ? [own, whole] : [whole]));
  const made = table([words.figure, ...(hasOwn ? [words.unit] : []), words.district], rows);
  made.className = "map-figures";
  return fold(fill(words.figures, plan.title), true, made);
}

/**
 * @param {string} title
 * @param {boolean} open
 * @param {HTMLElement} content
 */
function fold(title, open, content) {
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
