/** @import { LineData } from "./format.js" */
/** @import { Sheet } from "./sheet.js" */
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
   * @param {Sheet} sheet
   * @param {CanvasPath} path
   * @param {number} line
   * @param {boolean} [backwards]
   * @param {boolean} [joined] whether the path already stands at the line's start
   */
  trace(sheet, path, line, backwards = false, joined = false) {
    const step = backwards ? -1 : 1;
    const first = backwards ? this.start[line + 1] - 1 : this.start[line];
    const last = backwards ? this.start[line] : this.start[line + 1] - 1;
    let x = sheet.x(this.x[first]);
    let y = sheet.y(this.y[first]);
    if (!joined) path.moveTo(x, y);
    for (let point = first; point !== last;) {
      point += step;
      const nextX = sheet.x(this.x[point]);
      const nextY = sheet.y(this.y[point]);
      if (point === last || Math.abs(nextX - x) + Math.abs(nextY - y) >= SHORTEST_STEP) {
        x = nextX;
        y = nextY;
        path.lineTo(x, y);
      }
    }
  }
}
