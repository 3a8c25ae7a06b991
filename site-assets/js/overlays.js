// What is drawn over the units: sites with their pies, a trade's arrows, and the search result.

/** @import { MapModel } from "./model.js" */
/** @import { MapGeometry } from "./geometry.js" */
/** @import { ResolvedView } from "./resolvedView.js" */
/** @import { Viewport } from "./viewport.js" */
import { unpack } from "./packed.js";
import { ACCENT, CLOSED, HIGHLIGHT, INK, OPENED } from "./viewport.js";

const SMALLEST_PIE = 5;
const LARGEST_PIE = 13;
const SMALLEST_UNIT = 26;
const SMALLEST_CROSS = 3.5;
const LARGEST_CROSS = 7;

/**
 * Sites grow with the room between them.
 * @param {Viewport} viewport
 * @param {MapModel} model
 * @param {ResolvedView} resolved
 * @returns the radius at which they were drawn
 */
export function paintSites(viewport, model, resolved) {
  const { plan } = resolved;
  const room = 0.16 * resolved.districtSize * viewport.scale;
  const slices = room >= SMALLEST_PIE ? model.slices : [];
  const radius =
    slices.length > 0 ? Math.min(LARGEST_PIE, room) : Math.max(1, Math.min(4, 0.5 * room));
  const { context } = viewport;
  for (const district of plan.districts.filter((each) => model.geometry.hasSite(each))) {
    const x = viewport.x(plan.x[district]);
    const y = viewport.y(plan.y[district]);
    if (slices.length > 0) viewport.disc(x, y, radius + 2, INK);
    viewport.disc(x, y, radius + Math.min(1.2, radius / 2), "#fff");
    if (slices.length === 0) viewport.disc(x, y, radius, INK);
    let angle = -Math.PI / 2;
    for (const { theme, colour } of slices) {
      const sweep = 2 * Math.PI * (plan.figures(theme, "districts")?.[district] || 0);
      context.beginPath();
      context.moveTo(x, y);
      context.arc(x, y, radius, angle, angle + sweep);
      context.fillStyle = colour;
      context.fill();
      angle += sweep;
    }
  }
  return radius;
}

/**
 * Marks closed sites with a cross, and opened ones with a ring.
 * @param {Viewport} viewport
 * @param {MapGeometry} geometry
 * @param {ResolvedView} resolved
 * @param {number} siteRadius
 */
export function paintSiteChanges(viewport, { siteX, siteY }, { plan }, siteRadius) {
  const arm = Math.max(SMALLEST_CROSS, Math.min(LARGEST_CROSS, siteRadius));
  const [crosses, rings] = [new Path2D(), new Path2D()];
  for (const site of plan.closed) {
    const [x, y] = [viewport.x(siteX[site]), viewport.y(siteY[site])];
    crosses.moveTo(x - arm, y - arm);
    crosses.lineTo(x + arm, y + arm);
    crosses.moveTo(x + arm, y - arm);
    crosses.lineTo(x - arm, y + arm);
  }
  for (const site of plan.opened) {
    const [x, y] = [viewport.x(siteX[site]), viewport.y(siteY[site])];
    rings.moveTo(x + siteRadius + 4, y);
    rings.arc(x, y, siteRadius + 4, 0, 2 * Math.PI);
  }
  viewport.stroke(rings, "#fff", 4.5);
  viewport.stroke(rings, OPENED, 2.5);
  viewport.stroke(crosses, "#fff", 4.5);
  viewport.stroke(crosses, CLOSED, 2.5);
}

/**
 * @param {Viewport} viewport
 * @param {ResolvedView} resolved
 * @param {number} clearance how far short of a site an arrow stops
 */
export function paintTrade(viewport, { trade, plan }, clearance) {
  if (!trade) return;
  const [from, to, people] = [trade.from, trade.to, trade.people].map((text) => unpack(text));
  const most = people.reduce((a, b) => Math.max(a, b), 1);
  const place = (/** @type {number} */ district) =>
    L.point(viewport.x(plan.x[district]), viewport.y(plan.y[district]));
  people.forEach((count, i) => {
    if (!plan.has(to[i])) return;
    const length = place(from[i]).distanceTo(place(to[i]));
    const width = Math.min(1.2 + 3.5 * Math.sqrt(count / most), 0.5 + length / 16);
    const path = arrow(place(from[i]), place(to[i]), clearance, width);
    viewport.stroke(path, INK, width + Math.min(1.6, width));
    viewport.stroke(path, ACCENT, width);
  });
}

/**
 * @param {L.Point} from
 * @param {L.Point} to
 * @param {number} clearance
 * @param {number} width
 */
function arrow(from, to, clearance, width) {
  const length = Math.max(1, from.distanceTo(to));
  const along = to.subtract(from).divideBy(length);
  const margin = along.multiplyBy(Math.min(clearance, length / 4));
  const [tail, tip] = [from.add(margin), to.subtract(margin)];
  const { x, y } = along.multiplyBy(Math.min(5 + 2 * width, length / 3));
  return new Path2D(
    `M${tail.x} ${tail.y}L${tip.x} ${tip.y}m${-x - y / 2} ${-y + x / 2}L${tip.x} ${tip.y}l${-x + y / 2} ${-y - x / 2}`,
  );
}

/** @typedef {{street?: string, gridPoint?: L.Point}} SearchResult What the reader last found. */

/**
 * @param {Viewport} viewport
 * @param {MapGeometry} geometry
 * @param {SearchResult} searchResult
 * @param {number[]} selected units, which are ringed if they are too small to find
 */
export function paintSearchResult(viewport, geometry, { street, gridPoint }, selected) {
  const path = new Path2D();
  if (selected.length > 0) {
    const [left, top, right, bottom] = geometry.boxes.around(selected);
    if (Math.max(right - left, bottom - top) * viewport.scale < SMALLEST_UNIT) {
      path.arc(
        viewport.x((left + right) / 2),
        viewport.y((top + bottom) / 2),
        0.7 * SMALLEST_UNIT,
        0,
        2 * Math.PI,
      );
    }
  }
  geometry.backdropNames.forEach(
    (name, line) => name === street && geometry.backdrop.trace(viewport, path, line),
  );
  viewport.stroke(path, "#fff", 6);
  viewport.stroke(path, HIGHLIGHT, 3);
  if (gridPoint) {
    viewport.disc(viewport.x(gridPoint.x), viewport.y(gridPoint.y), 8, "#fff");
    viewport.disc(viewport.x(gridPoint.x), viewport.y(gridPoint.y), 5.5, HIGHLIGHT);
  }
}
