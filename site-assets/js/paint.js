// Paints a view's units and outlines. What is drawn over them is in overlays.js.

/** @import { MapGeometry } from "./geometry.js" */
/** @import { ResolvedView } from "./resolvedView.js" */
/** @import { Viewport } from "./viewport.js" */
import { paintBorders, paintLinks } from "./borders.js";
import { HIGHLIGHT, INK } from "./viewport.js";

const FADED = 0.3;

/** The opacity of a dot's Voronoi cell. */
const TINT = 0.33;

/** With fewer visible units than this, lines are bolder. */
const CLOSE_UP_UNITS = 600;

/**
 * @param {Viewport} viewport
 * @param {MapGeometry} geometry
 * @param {ResolvedView} resolved
 * @param {number} opacity less than 1 over a street map
 * @returns whether single units were drawn, rather than whole districts
 */
export function paintUnits(viewport, geometry, resolved, opacity) {
  const { topology, dots } = geometry;
  const visible = geometry.boxes.touching(viewport.box);
  const detailed = resolved.showsUnits(visible.length);
  const close = visible.length < CLOSE_UP_UNITS;
  const [lines, areas] = [new Path2D(), new Path2D()];
  for (const line of opacity === 1 ? geometry.backdropBoxes.touching(viewport.box) : []) {
    geometry.backdrop.trace(viewport, geometry.backdropIsArea[line] ? areas : lines, line);
  }
  // Under a theme, blue water could be read as a class.
  viewport.context.fillStyle = resolved.theme ? "#efefec" : "#d5e4f0";
  viewport.context.fill(areas);
  viewport.stroke(lines, "#c3c8cf", 1);

  if (topology) {
    fill(viewport, topology, resolved, visible, dots ? TINT * opacity : opacity);
    if (detailed && !dots)
      topology.borders(viewport, visible, "#1d243024", () => (close ? 1 : 0.5));
    if (dots) fill(viewport, dots, resolved, visible, 1);
    if (dots) viewport.stroke(lines, "#47505e40", close ? 3.4 : 2.2);
    viewport.stroke(lines, dots ? "#fff" : "#ffffffb0", close ? 2 : 1.1);
    stripe(viewport, geometry, resolved);
    paintBorders(viewport, topology, resolved, visible, !dots);
    paintLinks(viewport, geometry, resolved);
    outlines(viewport, geometry, resolved);
  } else if (dots) {
    paintLinks(viewport, geometry, resolved);
    outlines(viewport, geometry, resolved);
    fill(viewport, dots, resolved, visible, 1);
    stripe(viewport, geometry, resolved);
  }
  return detailed;
}

/**
 * Fades all but the units that a comparison or a deviating group highlights, unless the colours
 * stand for numbers, which fading would falsify.
 * @param {Viewport} viewport
 * @param {MapGeometry["units"]} units
 * @param {ResolvedView} resolved
 * @param {number[]} visible
 * @param {number} opacity
 */
function fill(viewport, units, resolved, visible, opacity) {
  const { context } = viewport;
  const colouring = resolved.colouring(resolved.showsUnits(visible.length));
  const highlighted = new Set(
    resolved.theme ? [] : resolved.group.length > 0 ? resolved.group : resolved.moved,
  );
  const faded = highlighted.size === 0 ? [] : visible.filter((unit) => !highlighted.has(unit));
  context.globalAlpha = FADED * opacity;
  units.fill(viewport, faded, ...colouring);
  context.globalAlpha = opacity;
  units.fill(
    viewport,
    highlighted.size === 0 ? visible : visible.filter((unit) => highlighted.has(unit)),
    ...colouring,
  );
  context.globalAlpha = 1;
}

/**
 * Stripes the divided units one way and, where nothing fades, the moved ones the other.
 * @param {Viewport} viewport
 * @param {MapGeometry} geometry
 * @param {ResolvedView} resolved
 */
function stripe(viewport, { units, topology }, resolved) {
  const moved = resolved.theme && topology ? resolved.moved : [];
  const paintStripes = (
    /** @type {number[]} */ members,
    /** @type {CanvasPattern | string} */ stripes,
  ) =>
    members.length > 0 &&
    units.fill(
      viewport,
      members,
      () => 0,
      () => stripes,
    );
  paintStripes([...resolved.plan.divided], viewport.stripes(true));
  paintStripes(moved, viewport.stripes(false));
}

/**
 * @param {Viewport} viewport
 * @param {MapGeometry} geometry
 * @param {ResolvedView} resolved
 */
function outlines(viewport, { units, topology }, resolved) {
  const crowded = resolved.moved.length > units.boxes.count / 5;
  if (topology ? !resolved.theme : resolved.theme || !crowded)
    units.outline(viewport, resolved.moved, INK, 1.2);
  for (const district of resolved.selected) {
    const members = resolved.selectedUnits.filter(
      (unit) => resolved.plan.district[unit] === district,
    );
    units.outline(viewport, members, INK, 2.2);
  }
  units.outline(viewport, resolved.group, INK, 3);
  units.outline(viewport, resolved.unit, HIGHLIGHT, 3.2);
}
