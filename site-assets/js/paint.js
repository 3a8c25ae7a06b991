// Paints a scene's units, borders and outlines. What stands on top of them is in marks.js.

/** @import { Ground } from "./ground.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Sheet } from "./sheet.js" */
import { Shapes } from "./shapes.js";

const BORDER = "#39424f";
const FADED = 0.3;

/**
 * @param {Sheet} sheet
 * @param {Ground} ground
 * @param {Scene} scene
 * @param {number} opacity less than 1 over a street map
 * @returns whether single units were drawn, rather than whole districts
 */
export function paintUnits(sheet, ground, scene, opacity) {
  const { units } = ground;
  const visible = ground.boxes.touching(sheet.box);
  const detailed = scene.showsUnits(visible.length);
  const roads = new Path2D();
  for (const line of ground.landmarkBoxes.touching(sheet.box))
    ground.landmarks.trace(sheet, roads, line);
  if (opacity === 1) sheet.stroke(roads, "#c3c8cf", 1);

  if (units instanceof Shapes) {
    fill(sheet, ground, scene, visible, opacity);
    if (detailed)
      units.borders(sheet, visible, "#1d243024", () => (visible.length < 600 ? 1 : 0.5));
    if (opacity === 1) sheet.stroke(roads, "#ffffffb0", visible.length < 600 ? 2 : 1.2);
    districtBorders(sheet, units, scene, visible);
    outlines(sheet, ground, scene);
  } else {
    links(sheet, ground, scene);
    outlines(sheet, ground, scene);
    fill(sheet, ground, scene, visible, 1);
  }
  return detailed;
}

/**
 * Fades all but the units that a comparison or a deviating group picks out.
 * @param {Sheet} sheet
 * @param {Ground} ground
 * @param {Scene} scene
 * @param {number[]} visible
 * @param {number} opacity
 */
function fill(sheet, ground, scene, visible, opacity) {
  const { context } = sheet;
  const colouring = scene.colouring(scene.showsUnits(visible.length));
  const bright = new Set(scene.group.length > 0 ? scene.group : scene.moved);
  const isBright = (/** @type {number} */ unit) => bright.size === 0 || bright.has(unit);
  context.globalAlpha = FADED * opacity;
  ground.units.fill(
    sheet,
    visible.filter((unit) => !isBright(unit)),
    ...colouring,
  );
  context.globalAlpha = opacity;
  ground.units.fill(sheet, visible.filter(isBright), ...colouring);
  context.globalAlpha = 1;
  if (scene.plan.divided.size > 0) {
    const stripes = hatching(context);
    ground.units.fill(
      sheet,
      visible.filter((unit) => scene.plan.divided.has(unit)),
      () => 0,
      () => stripes,
    );
  }
}

/** @param {CanvasRenderingContext2D} context */
function hatching(context) {
  const tile = Object.assign(document.createElement("canvas"), { width: 5, height: 5 });
  const pen = tile.getContext("2d");
  for (let i = 0; pen && i < 5; i++) {
    pen.fillStyle = "#1d243080";
    pen.fillRect(i, 4 - i, 1, 1);
  }
  return context.createPattern(tile, "repeat") ?? "transparent";
}

/**
 * @param {Sheet} sheet
 * @param {Shapes} shapes
 * @param {Scene} scene
 * @param {number[]} visible
 */
function districtBorders(sheet, shapes, scene, visible) {
  const { district } = scene.plan;
  const inSight = new Set(visible.map((unit) => district[unit])).size;
  const width = inSight > 150 ? 0.6 : inSight > 40 ? 1 : 1.5;
  shapes.borders(sheet, visible, BORDER, (unit, beyond) => {
    if (district[unit] === district[beyond]) return 0;
    const gap = scene.gapWidth(district[unit], district[beyond]);
    return gap === undefined ? width : gap * Math.min(1, 0.8 * width);
  });
}

/**
 * Dots have no borders, so lines join the districts that touch.
 * @param {Sheet} sheet
 * @param {Ground} ground
 * @param {Scene} scene
 */
function links(sheet, ground, scene) {
  const { x, y, linkFrom, linkTo } = scene.plan;
  const thinning = Math.min(1, 0.4 + 20 * sheet.scale);
  linkFrom.forEach((from, link) => {
    const to = linkTo[link];
    const width = scene.gapWidth(from, to) ?? (ground.kind === "graph" ? 0.8 : 0);
    const path = new Path2D(
      `M${sheet.x(x[from])} ${sheet.y(y[from])}L${sheet.x(x[to])} ${sheet.y(y[to])}`,
    );
    if (width > 0) sheet.stroke(path, width > 3 ? "#39424fb0" : "#8d96a380", width * thinning);
  });
  ground.siteRadius.forEach((radius, site) => {
    if (radius <= 0) return;
    sheet.disc(
      sheet.x(ground.siteX[site]),
      sheet.y(ground.siteY[site]),
      radius * sheet.scale,
      "#fff",
    );
    sheet.context.strokeStyle = "#8d96a3";
    sheet.context.lineWidth = 0.7;
    sheet.context.stroke();
  });
}

/**
 * @param {Sheet} sheet
 * @param {Ground} ground
 * @param {Scene} scene
 */
function outlines(sheet, { units }, scene) {
  const crowded = !(units instanceof Shapes) && scene.moved.length > units.boxes.count / 5;
  if (!crowded) units.outline(sheet, scene.moved, 1.3);
  units.outline(sheet, scene.pickedUnits, 2.2);
  units.outline(sheet, scene.group, 2.6);
  units.outline(sheet, scene.unit, 3.2);
}
