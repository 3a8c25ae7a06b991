// What stands on the map: sites with their pies, a trade's arrows, and the reader's own place.

/** @import { Atlas } from "./atlas.js" */
/** @import { Ground } from "./ground.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Sheet } from "./sheet.js" */
import { unpack } from "./packed.js";
import { ACCENT, HIGHLIGHT, INK } from "./sheet.js";

const SMALLEST_PIE = 5;
const LARGEST_PIE = 13;
const SMALLEST_UNIT = 26;

/**
 * Sites grow with the room between them.
 * @param {Sheet} sheet
 * @param {Atlas} atlas
 * @param {Scene} scene
 * @returns the radius at which they were drawn
 */
export function paintSites(sheet, atlas, scene) {
  const { plan } = scene;
  const room = 0.16 * scene.districtSize * sheet.scale;
  const slices = room >= SMALLEST_PIE ? atlas.slices : [];
  const radius =
    slices.length > 0 ? Math.min(LARGEST_PIE, room) : Math.max(1, Math.min(4, 0.5 * room));
  const { context } = sheet;
  for (const district of plan.districts.filter((each) => atlas.ground.hasSite(each))) {
    const x = sheet.x(plan.x[district]);
    const y = sheet.y(plan.y[district]);
    if (slices.length > 0) sheet.disc(x, y, radius + 2, INK);
    sheet.disc(x, y, radius + Math.min(1.2, radius / 2), "#fff");
    if (slices.length === 0) sheet.disc(x, y, radius, INK);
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
 * @param {Sheet} sheet
 * @param {Scene} scene
 * @param {number} clearance how far short of a site an arrow stops
 */
export function paintTrade(sheet, { trade, plan }, clearance) {
  if (!trade) return;
  const [from, to, people] = [trade.from, trade.to, trade.people].map((text) => unpack(text));
  const most = people.reduce((a, b) => Math.max(a, b), 1);
  const place = (/** @type {number} */ district) =>
    L.point(sheet.x(plan.x[district]), sheet.y(plan.y[district]));
  people.forEach((count, i) => {
    if (!plan.has(to[i])) return;
    const length = place(from[i]).distanceTo(place(to[i]));
    const width = Math.min(1.2 + 3.5 * Math.sqrt(count / most), 0.5 + length / 16);
    const path = arrow(place(from[i]), place(to[i]), clearance, width);
    sheet.stroke(path, INK, width + Math.min(1.6, width));
    sheet.stroke(path, ACCENT, width);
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

/** @typedef {{street?: string, spot?: L.Point}} Pointer What the reader has just looked for. */

/**
 * @param {Sheet} sheet
 * @param {Ground} ground
 * @param {Pointer} pointer
 * @param {number[]} picked units, which are ringed if they are too small to find
 */
export function paintPointer(sheet, ground, { street, spot }, picked) {
  const path = new Path2D();
  if (picked.length > 0) {
    const [left, top, right, bottom] = ground.boxes.around(picked);
    if (Math.max(right - left, bottom - top) * sheet.scale < SMALLEST_UNIT) {
      path.arc(
        sheet.x((left + right) / 2),
        sheet.y((top + bottom) / 2),
        0.7 * SMALLEST_UNIT,
        0,
        2 * Math.PI,
      );
    }
  }
  ground.landmarkNames.forEach(
    (name, line) => name === street && ground.landmarks.trace(sheet, path, line),
  );
  sheet.stroke(path, "#fff", 6);
  sheet.stroke(path, HIGHLIGHT, 3);
  if (spot) {
    sheet.disc(sheet.x(spot.x), sheet.y(spot.y), 8, "#fff");
    sheet.disc(sheet.x(spot.x), sheet.y(spot.y), 5.5, HIGHLIGHT);
  }
}
