/** @import { Box } from "./boxes.js" */
/** @import { MapGeometry } from "./geometry.js" */
/** @import { Plan } from "./plan.js" */
/** @import { ResolvedView } from "./resolvedView.js" */
/** @import { Viewport } from "./viewport.js" */
import { CLOSED, INK } from "./viewport.js";

const LINE_HEIGHT = 14;

const FEW_DISTRICTS = 40;
const FEW_CLOSED = 12;

/** How far a name keeps from the middle of a closed site's cross. */
const CROSS_CLEARANCE = 9;

/** Places labels greedily, leaving out any that would overlap or run off the screen. */
export class LabelPainter {
  #taken;

  /**
   * @param {Viewport} viewport
   * @param {MapGeometry} geometry
   * @param {Box[]} covered where no name may go
   */
  constructor(viewport, geometry, covered) {
    this.#taken = covered;
    this.viewport = viewport;
    this.geometry = geometry;
    this.family = getComputedStyle(viewport.context.canvas).fontFamily;
    viewport.context.textAlign = "center";
    viewport.context.textBaseline = "middle";
  }

  /**
   * Names the closed sites, once few enough are in view.
   * @param {Plan} plan
   */
  closed(plan) {
    const { viewport, geometry } = this;
    const visible = plan.closed
      .map((site) => [site, viewport.x(geometry.siteX[site]), viewport.y(geometry.siteY[site])])
      .filter(([, x, y]) => overlap([x, y, x, y], viewport.screen));
    viewport.context.font = `700 12px ${this.family}`;
    for (const [site, x, y] of visible.length <= FEW_CLOSED ? visible : []) {
      const name = plan.shortName(site);
      offsets(CROSS_CLEARANCE, viewport.context.measureText(name).width / 2).some(([dx, dy]) =>
        this.#write(name, x + dx, y + dy, 0, 0, CLOSED),
      );
    }
  }

  /**
   * Selected districts go first, then the most populous. Names keep further apart on a map of many
   * small districts, which they would otherwise hide.
   * @param {ResolvedView} resolved
   * @param {number} siteRadius
   */
  districts(resolved, siteRadius) {
    const { viewport, geometry } = this;
    const { plan } = resolved;
    const first = new Set([
      ...resolved.unit.map((unit) => plan.district[unit]),
      ...resolved.selected,
    ]);
    const place = (/** @type {number} */ district) => [
      viewport.x(plan.x[district]),
      viewport.y(plan.y[district]),
    ];
    const visible = [...new Set([...first, ...plan.districts])].filter((district) => {
      const [x, y] = place(district);
      return district >= 0 && overlap([x, y, x, y], viewport.screen);
    });
    const few = visible.length <= FEW_DISTRICTS;
    for (const [x, y] of few
      ? visible.filter((district) => geometry.hasSite(district)).map(place)
      : []) {
      this.#taken.push([x - siteRadius, y - siteRadius, x + siteRadius, y + siteRadius]);
    }
    for (const district of visible) {
      const [x, y] = place(district);
      const name = plan.shortName(district);
      const wanted = few || first.has(district);
      viewport.context.font = `${first.has(district) ? "700 13px" : `600 ${few ? 12 : 11}px`} ${this.family}`;
      const half = viewport.context.measureText(name).width / 2;
      const cluster = (geometry.siteRadius[plan.identity[district]] ?? 0) * viewport.scale;
      // In a crowded graph, a name beside a small cluster could be any of its neighbours'.
      if (cluster > 0 && cluster < half / 2 && !wanted) continue;
      const clearance = geometry.hasSite(district)
        ? siteRadius + 3
        : cluster < half / 2
          ? cluster
          : 0;
      const margin = wanted || cluster > 0 ? 0 : Math.min(34, visible.length / 6);
      offsets(clearance, half).some(([dx, dy]) =>
        this.#write(name, x + dx, y + dy, 0, margin, INK),
      );
    }
    if (few && geometry.isGeographic) this.#partlyVisible(plan, new Set(visible));
  }

  /**
   * Names the districts that are partly visible though their label's anchor is not.
   * @param {Plan} plan
   * @param {Set<number>} named
   */
  #partlyVisible(plan, named) {
    const { viewport, geometry } = this;
    /** @type {Map<number, L.Point[]>} */
    const partlyVisible = new Map();
    for (const unit of geometry.boxes.touching(viewport.box)) {
      const district = plan.district[unit];
      const [x, y] = [viewport.x(geometry.x[unit]), viewport.y(geometry.y[unit])];
      if (district < 0 || named.has(district) || !overlap([x, y, x, y], viewport.screen)) continue;
      if (!partlyVisible.has(district)) partlyVisible.set(district, []);
      partlyVisible.get(district)?.push(L.point(x, y));
    }
    viewport.context.font = `600 11px ${this.family}`;
    partlyVisible.forEach((points, district) => {
      const mean = points.reduce((sum, point) => sum.add(point)).divideBy(points.length);
      const { x, y } = points.reduce((a, b) => (b.distanceTo(mean) < a.distanceTo(mean) ? b : a));
      this.#write(plan.shortName(district), x, y, 0, LINE_HEIGHT, INK);
    });
  }

  /** Labels each named line once, at the middle of its longest visible segment. */
  backdrop() {
    const { viewport, geometry } = this;
    const labelled = new Set([""]);
    viewport.context.font = `italic 11px ${this.family}`;
    for (const line of geometry.backdropBoxes.touching(viewport.box)) {
      const name = geometry.backdropNames[line];
      const segment = labelled.has(name)
        ? undefined
        : geometry.backdrop.straightSegment(viewport, line, 7 * name.length);
      if (segment && this.#write(name, segment.x, segment.y, segment.angle, 14, "#47505e"))
        labelled.add(name);
    }
  }

  /**
   * @param {string} text
   * @param {number} x
   * @param {number} y
   * @param {number} angle
   * @param {number} margin the room to keep from other names
   * @param {string} colour
   * @returns whether there was room
   */
  #write(text, x, y, angle, margin, colour) {
    const { context, screen } = this.viewport;
    const half = context.measureText(text).width / 2;
    const wide = half * Math.cos(angle) + 2;
    const tall = half * Math.abs(Math.sin(angle)) + LINE_HEIGHT / 2;
    const centre = angle === 0 ? Math.max(screen[0] + wide, Math.min(screen[2] - wide, x)) : x;
    /** @type {Box} */
    const room = [
      centre - wide - margin,
      y - tall - margin,
      centre + wide + margin,
      y + tall + margin,
    ];
    if (
      y - tall < screen[1] ||
      y + tall > screen[3] ||
      this.#taken.some((box) => overlap(box, room))
    )
      return false;
    this.#taken.push([centre - wide, y - tall, centre + wide, y + tall]);
    context.save();
    context.translate(centre, y);
    context.rotate(angle);
    context.strokeStyle = "#ffffffe0";
    context.lineWidth = 3;
    context.strokeText(text, 0, 0);
    context.fillStyle = colour;
    context.fillText(text, 0, 0);
    context.restore();
    return true;
  }
}

/**
 * Where a name may go, best first.
 * @param {number} clearance the radius of the mark that it must keep clear of, if any
 * @param {number} half half its width
 */
function offsets(clearance, half) {
  const [down, along] = [clearance + LINE_HEIGHT / 2, clearance + half + 3];
  return clearance > 0
    ? [
        [0, down],
        [0, -down],
        [along, 0],
        [-along, 0],
      ]
    : [0, LINE_HEIGHT, -LINE_HEIGHT].map((drop) => [0, drop]);
}

/**
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return a[0] < b[2] && a[2] > b[0] && a[1] < b[3] && a[3] > b[1];
}
