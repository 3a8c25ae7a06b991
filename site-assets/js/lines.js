/** @import { LineData } from "./format.js" */
/** @import { Viewport } from "./viewport.js" */
/** @import { Boxes } from "./boxes.js" */
import { unpackIntegers } from "./packed.js";

/** In pixels. Shorter steps cost time and show nothing. */
const SHORTEST_STEP = 0.8;

/** Many lines in two long arrays. Line `i` has the points from `start[i]` up to `start[i + 1]`. */
export class Lines {
  /** @param {LineData} data */
  constructor(data) {
    const sizes = unpackIntegers(data.sizes);
    this.count = sizes.length;
    this.x = unpackIntegers(data.x);
    this.y = unpackIntegers(data.y);
    this.start = new Int32Array(this.count + 1);
    for (let line = 0; line < this.count; line++)
      this.start[line + 1] = this.start[line] + sizes[line];
  }

  /**
   * Grows an item's box to hold a line.
   * @param {number} line
   * @param {Boxes} boxes
   * @param {number} item
   */
  enclose(line, boxes, item) {
    for (let point = this.start[line]; point < this.start[line + 1]; point++) {
      boxes.include(item, this.x[point], this.y[point]);
    }
  }

  /**
   * Adds a line to a path.
   * @param {Viewport} viewport
   * @param {CanvasPath} path
   * @param {number} line
   * @param {boolean} [backwards]
   * @param {boolean} [joined] whether the path is already at the line's start
   */
  trace(viewport, path, line, backwards = false, joined = false) {
    const step = backwards ? -1 : 1;
    const first = backwards ? this.start[line + 1] - 1 : this.start[line];
    const last = backwards ? this.start[line] : this.start[line + 1] - 1;
    let x = viewport.x(this.x[first]);
    let y = viewport.y(this.y[first]);
    if (!joined) path.moveTo(x, y);
    for (let point = first; point !== last;) {
      point += step;
      const nextX = viewport.x(this.x[point]);
      const nextY = viewport.y(this.y[point]);
      if (point === last || Math.abs(nextX - x) + Math.abs(nextY - y) >= SHORTEST_STEP) {
        x = nextX;
        y = nextY;
        path.lineTo(x, y);
      }
    }
  }

  /**
   * A place where the line is visible and runs fairly straight for so many pixels.
   * @param {Viewport} viewport
   * @param {number} line
   * @param {number} length
   */
  straightSegment(viewport, line, length) {
    const [left, top, right, bottom] = viewport.screen;
    const screen = L.bounds([left, top], [right, bottom]);
    const points = [];
    for (let i = this.start[line]; i < this.start[line + 1]; i++) {
      points.push(L.point(viewport.x(this.x[i]), viewport.y(this.y[i])));
    }
    const corners = L.LineUtil.simplify(points, 4);
    let best;
    for (let i = 1; i < corners.length; i++) {
      const piece = L.LineUtil.clipSegment(corners[i - 1], corners[i], screen);
      if (piece && piece[0].distanceTo(piece[1]) > (best ? best[0].distanceTo(best[1]) : length))
        best = piece;
    }
    if (!best) return undefined;
    const [a, b] = best;
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, angle: Math.atan((b.y - a.y) / (b.x - a.x)) };
  }
}
