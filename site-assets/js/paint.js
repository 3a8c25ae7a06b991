// Paints a scene's units and outlines. What stands on top of them is in marks.js.

/** @import { Ground } from "./ground.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Sheet } from "./sheet.js" */
import { paintBorders, paintLinks } from "./borders.js";
import { HIGHLIGHT, INK } from "./sheet.js";

const FADED = 0.3;

/** The opacity of the land around a dot. */
const TINT = 0.33;

/** With fewer units than this in sight, the reader has come close, and lines are bolder. */
const CLOSE = 600;

/**
 * @param {Sheet} sheet
 * @param {Ground} ground
 * @param {Scene} scene
 * @param {number} opacity less than 1 over a street map
 * @returns whether single units were drawn, rather than whole districts
 */
export function paintUnits(sheet, ground, scene, opacity) {
  const { shapes, dots } = ground;
  const visible = ground.boxes.touching(sheet.box);
  const detailed = scene.showsUnits(visible.length);
  const close = visible.length < CLOSE;
  const [lines, areas] = [new Path2D(), new Path2D()];
  for (const line of opacity === 1 ? ground.landmarkBoxes.touching(sheet.box) : []) {
    ground.landmarks.trace(sheet, ground.landmarkIsArea[line] ? areas : lines, line);
  }
  sheet.context.fillStyle = scene.theme ? "#efefec" : "#d5e4f0"; // Blue would pass for a class.
  sheet.context.fill(areas);
  sheet.stroke(lines, "#c3c8cf", 1);

  if (shapes) {
    fill(sheet, shapes, scene, visible, dots ? TINT * opacity : opacity);
    if (detailed && !dots) shapes.borders(sheet, visible, "#1d243024", () => (close ? 1 : 0.5));
    if (dots) fill(sheet, dots, scene, visible, 1);
    if (dots) sheet.stroke(lines, "#47505e40", close ? 3.4 : 2.2);
    sheet.stroke(lines, dots ? "#fff" : "#ffffffb0", close ? 2 : 1.1);
    stripe(sheet, ground, scene);
    paintBorders(sheet, shapes, scene, visible, !dots);
    paintLinks(sheet, ground, scene);
    outlines(sheet, ground, scene);
  } else if (dots) {
    paintLinks(sheet, ground, scene);
    outlines(sheet, ground, scene);
    fill(sheet, dots, scene, visible, 1);
    stripe(sheet, ground, scene);
  }
  return detailed;
}

/**
 * Fades all but the units that a comparison or a deviating group picks out, unless the colours
 * stand for numbers, which fading would falsify.
 * @param {Sheet} sheet
 * @param {Ground["units"]} units
 * @param {Scene} scene
 * @param {number[]} visible
 * @param {number} opacity
 */
function fill(sheet, units, scene, visible, opacity) {
  const { context } = sheet;
  const colouring = scene.colouring(scene.showsUnits(visible.length));
  const bright = new Set(scene.theme ? [] : scene.group.length > 0 ? scene.group : scene.moved);
  const faded = bright.size === 0 ? [] : visible.filter((unit) => !bright.has(unit));
  context.globalAlpha = FADED * opacity;
  units.fill(sheet, faded, ...colouring);
  context.globalAlpha = opacity;
  units.fill(
    sheet,
    bright.size === 0 ? visible : visible.filter((unit) => bright.has(unit)),
    ...colouring,
  );
  context.globalAlpha = 1;
}

/**
 * Stripes the divided units one way and, where nothing fades, the moved ones the other.
 * @param {Sheet} sheet
 * @param {Ground} ground
 * @param {Scene} scene
 */
function stripe(sheet, { units, shapes }, scene) {
  const moved = scene.theme && shapes ? scene.moved : [];
  const lay = (/** @type {number[]} */ members, /** @type {CanvasPattern | string} */ stripes) =>
    members.length > 0 &&
    units.fill(
      sheet,
      members,
      () => 0,
      () => stripes,
    );
  lay([...scene.plan.divided], sheet.stripes(true));
  lay(moved, sheet.stripes(false));
}

/**
 * @param {Sheet} sheet
 * @param {Ground} ground
 * @param {Scene} scene
 */
function outlines(sheet, { units, shapes }, scene) {
  const crowded = scene.moved.length > units.boxes.count / 5;
  if (shapes ? !scene.theme : scene.theme || !crowded) units.outline(sheet, scene.moved, INK, 1.2);
  for (const district of scene.picked) {
    const members = scene.pickedUnits.filter((unit) => scene.plan.district[unit] === district);
    units.outline(sheet, members, INK, 2.2);
  }
  units.outline(sheet, scene.group, INK, 3);
  units.outline(sheet, scene.unit, HIGHLIGHT, 3.2);
}
