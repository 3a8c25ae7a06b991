// The lines between districts, and those that show the gaps between neighbours.

/** @import { Ground } from "./ground.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Shapes } from "./shapes.js" */
/** @import { Sheet } from "./sheet.js" */

import { ACCENT } from "./sheet.js";

const BORDER = "#39424f";
const LINK = "#8d96a3";

/**
 * @param {Sheet} sheet
 * @param {Shapes} shapes
 * @param {Scene} scene
 * @param {number[]} visible
 * @param {boolean} coast whether the edge of the map is real, and so worth a line
 */
export function paintBorders(sheet, shapes, scene, visible, coast) {
  const { district } = scene.plan;
  const width = Math.max(0.6, Math.min(1.5, (scene.districtSize * sheet.scale) / 40));
  shapes.borders(sheet, visible, BORDER, (unit, beyond) =>
    district[unit] !== district[beyond] && (coast || beyond >= 0) ? width : 0,
  );
  if (scene.gaps) {
    shapes.borders(sheet, visible, ACCENT, (unit, beyond) =>
      gapWidth(sheet, scene, district[unit], district[beyond]),
    );
  }
}

/**
 * Joins neighbours that have no border on the map: the clusters of a graph, or a river's banks.
 * @param {Sheet} sheet
 * @param {Ground} ground
 * @param {Scene} scene
 */
export function paintLinks(sheet, ground, scene) {
  const { districts, x, y } = scene.plan.links;
  for (let i = 0; i < districts.length; i += 2) {
    const path = new Path2D(
      `M${sheet.x(x[i])} ${sheet.y(y[i])}L${sheet.x(x[i + 1])} ${sheet.y(y[i + 1])}`,
    );
    const width = gapWidth(sheet, scene, districts[i], districts[i + 1]);
    if (width > 0) sheet.stroke(path, ACCENT, width);
    else if (ground.kind === "graph") sheet.stroke(path, LINK, 0.4);
  }
  ground.siteRadius.forEach((radius, site) => {
    if (radius <= 0) return;
    sheet.disc(
      sheet.x(ground.siteX[site]),
      sheet.y(ground.siteY[site]),
      radius * sheet.scale,
      "#fff",
    );
    sheet.context.strokeStyle = LINK;
    sheet.context.lineWidth = 0.7;
    sheet.context.stroke();
  });
}

/**
 * In steps of half a pixel, and thinner among small districts, which it would otherwise bury.
 * @param {Sheet} sheet
 * @param {Scene} scene
 * @param {number} first
 * @param {number} second
 */
function gapWidth(sheet, scene, first, second) {
  const thickest = Math.max(3, Math.min(8, (scene.districtSize * sheet.scale) / 7));
  return Math.round(2 * thickest * scene.gap(first, second)) / 2;
}
