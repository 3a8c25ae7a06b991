// The lines between districts, and those that show the gaps between neighbours.

/** @import { MapGeometry } from "./geometry.js" */
/** @import { ResolvedView } from "./resolvedView.js" */
/** @import { Topology } from "./topology.js" */
/** @import { Viewport } from "./viewport.js" */

import { ACCENT } from "./viewport.js";

const BORDER = "#39424f";
const LINK = "#8d96a3";

/**
 * @param {Viewport} viewport
 * @param {Topology} topology
 * @param {ResolvedView} resolved
 * @param {number[]} visible
 * @param {boolean} outerBoundary whether the map's outer boundary is real, and so is drawn
 */
export function paintBorders(viewport, topology, resolved, visible, outerBoundary) {
  const { district } = resolved.plan;
  const width = Math.max(0.6, Math.min(1.5, (resolved.districtSize * viewport.scale) / 40));
  topology.borders(viewport, visible, BORDER, (unit, beyond) =>
    district[unit] !== district[beyond] && (outerBoundary || beyond >= 0) ? width : 0,
  );
  if (resolved.gaps) {
    topology.borders(viewport, visible, ACCENT, (unit, beyond) =>
      gapWidth(viewport, resolved, district[unit], district[beyond]),
    );
  }
}

/**
 * Joins neighbours that have no border on the map: the clusters of a graph, or a river's banks.
 * @param {Viewport} viewport
 * @param {MapGeometry} geometry
 * @param {ResolvedView} resolved
 */
export function paintLinks(viewport, geometry, resolved) {
  const { districts, x, y } = resolved.plan.links;
  for (let i = 0; i < districts.length; i += 2) {
    const path = new Path2D(
      `M${viewport.x(x[i])} ${viewport.y(y[i])}L${viewport.x(x[i + 1])} ${viewport.y(y[i + 1])}`,
    );
    const width = gapWidth(viewport, resolved, districts[i], districts[i + 1]);
    if (width > 0) viewport.stroke(path, ACCENT, width);
    else if (geometry.kind === "graph") viewport.stroke(path, LINK, 0.4);
  }
  geometry.siteRadius.forEach((radius, site) => {
    if (radius <= 0) return;
    viewport.disc(
      viewport.x(geometry.siteX[site]),
      viewport.y(geometry.siteY[site]),
      radius * viewport.scale,
      "#fff",
    );
    viewport.context.strokeStyle = LINK;
    viewport.context.lineWidth = 0.7;
    viewport.context.stroke();
  });
}

/**
 * In steps of half a pixel, and thinner among small districts, which it would otherwise hide.
 * @param {Viewport} viewport
 * @param {ResolvedView} resolved
 * @param {number} first
 * @param {number} second
 */
function gapWidth(viewport, resolved, first, second) {
  const thickest = Math.max(3, Math.min(8, (resolved.districtSize * viewport.scale) / 7));
  return Math.round(2 * thickest * resolved.gap(first, second)) / 2;
}
