/** @import { ArcData } from "./format.js" */
/** @import { Viewport } from "./viewport.js" */
import { Boxes } from "./boxes.js";
import { Lines } from "./lines.js";
import { unpackIntegers } from "./packed.js";

/** No coordinate of an arc reaches this, so a point fits in one number. */
const ROW = 2 ** 26;

/**
 * Units as shapes. Each border is stored once, and any set of units is drawn by joining the arcs
 * around it. A side is an arc as one unit sees it: its index, or `~index` when run backwards.
 */
export class Topology {
  /**
   * @param {ArcData} data
   * @param {Int32Array} x each unit's point, which is all that a unit with no shape has
   * @param {Int32Array} y
   */
  constructor(data, x, y) {
    this.arcs = new Lines(data);
    this.unit = unpackIntegers(data.unit);
    this.across = unpackIntegers(data.across, this.unit);
    this.shared = unpackIntegers(data.shared);
    this.boxes = new Boxes(x.length);
    x.forEach((_, unit) => this.boxes.include(unit, x[unit], y[unit]));

    this.firstSide = new Int32Array(x.length + 1);
    this.#forEachSide((unit) => this.firstSide[unit]++);
    for (let unit = 1; unit <= x.length; unit++) this.firstSide[unit] += this.firstSide[unit - 1];
    this.sides = new Int32Array(this.firstSide[x.length]);
    this.#forEachSide((unit, side) => {
      this.sides[--this.firstSide[unit]] = side;
      this.arcs.enclose(arcOf(side), this.boxes, unit);
    });
  }

  /** @param {(unit: number, side: number) => void} visit */
  #forEachSide(visit) {
    for (let arc = 0; arc < this.arcs.count; arc++) {
      visit(this.unit[arc], arc);
      if (this.shared[arc]) visit(this.across[arc], ~arc);
    }
  }

  /**
   * Visits the sides of these units, with the unit beyond each, or -1.
   * @param {number[]} units
   * @param {(unit: number, beyond: number, side: number) => void} visit
   */
  #visit(units, visit) {
    for (const unit of units) {
      for (let i = this.firstSide[unit]; i < this.firstSide[unit + 1]; i++) {
        const side = this.sides[i];
        visit(unit, side < 0 ? this.unit[~side] : this.across[side], side);
      }
    }
  }

  /**
   * Fills units of one label as one shape, so that no seam shows between them.
   * @param {Viewport} viewport
   * @param {number[]} units
   * @param {(unit: number) => number} labelOf zero or more
   * @param {(label: number) => string | CanvasPattern} colourOf
   */
  fill(viewport, units, labelOf, colourOf) {
    const labels = new Int32Array(this.boxes.count).fill(-1);
    for (const unit of units) labels[unit] = labelOf(unit);
    /** @type {number[][]} */
    const around = [];
    this.#visit(units, (unit, beyond, side) => {
      if (!this.shared[arcOf(side)] || labels[beyond] !== labels[unit])
        (around[labels[unit]] ??= []).push(side);
    });
    around.forEach((sides, label) => {
      viewport.context.fillStyle = colourOf(label);
      viewport.context.fill(this.#loops(viewport, sides));
    });
  }

  /**
   * As many sides leave each point as reach it, so a walk can only stop where it began.
   * @param {Viewport} viewport
   * @param {number[]} sides
   */
  #loops(viewport, sides) {
    /** @type {Map<number, number[]>} */
    const leaving = new Map();
    for (const side of sides) {
      const start = this.#startOf(side);
      if (!leaving.get(start)?.push(side)) leaving.set(start, [side]);
    }
    const path = new Path2D();
    for (const waiting of leaving.values()) {
      let joined = false;
      for (let side = waiting.pop(); side !== undefined; joined = true) {
        this.arcs.trace(viewport, path, arcOf(side), side < 0, joined);
        side = leaving.get(this.#startOf(~side))?.pop();
      }
    }
    return path;
  }

  /** @param {number} side */
  #startOf(side) {
    const { start, x, y } = this.arcs;
    const point = side < 0 ? start[~side + 1] - 1 : start[side];
    return x[point] * ROW + y[point];
  }

  /**
   * Strokes each border of these units once.
   * @param {Viewport} viewport
   * @param {number[]} units
   * @param {string} colour
   * @param {(unit: number, beyond: number) => number} widthOf zero for no line
   */
  borders(viewport, units, colour, widthOf) {
    /** @type {Map<number, Path2D>} */
    const paths = new Map();
    this.#visit(units, (unit, beyond, side) => {
      const width = side < 0 ? 0 : widthOf(unit, beyond);
      if (width > 0) {
        const path = paths.get(width) ?? new Path2D();
        paths.set(width, path);
        this.arcs.trace(viewport, path, side);
      }
    });
    paths.forEach((path, width) => viewport.stroke(path, colour, width));
  }

  /**
   * @param {Viewport} viewport
   * @param {number[]} units
   * @param {string} colour
   * @param {number} width
   */
  outline(viewport, units, colour, width) {
    const inside = new Set(units);
    const path = new Path2D();
    this.#visit(units, (_, beyond, side) => {
      if (!inside.has(beyond)) this.arcs.trace(viewport, path, arcOf(side));
    });
    if (width >= 2) viewport.stroke(path, "#fff", width + 3);
    viewport.stroke(path, colour, width);
  }

  /**
   * The unit whose shape holds the point, or -1.
   * @param {number} x
   * @param {number} y
   */
  unitAt(x, y) {
    const { start, x: xs, y: ys } = this.arcs;
    const holds = (/** @type {number} */ unit) => {
      let crossings = 0;
      this.#visit([unit], (_unit, _beyond, side) => {
        for (let i = start[arcOf(side)] + 1; i < start[arcOf(side) + 1]; i++) {
          const along = (y - ys[i]) / (ys[i - 1] - ys[i]);
          if (ys[i] > y !== ys[i - 1] > y && x < xs[i] + along * (xs[i - 1] - xs[i])) crossings++;
        }
      });
      return crossings % 2 === 1;
    };
    return this.boxes.touching([x, y, x, y]).find(holds) ?? -1;
  }
}

/** @param {number} side */
function arcOf(side) {
  return side < 0 ? ~side : side;
}
