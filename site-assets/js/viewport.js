/** @import { Box } from "./boxes.js" */

export const INK = "#1d2430";
export const ACCENT = "#ff8c1a";
export const HIGHLIGHT = "#d0107a";
export const CLOSED = "#b3001b";
export const OPENED = "#005a9e";
export const NO_DATA = "#d9d9d9";

/** A canvas, and the part of the grid that it shows. It reaches past the screen on every side. */
export class Viewport {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Box} box in cells
   * @param {number} scale pixels to a cell
   * @param {Box} screen the visible part, in pixels
   */
  constructor(context, box, scale, screen) {
    this.context = context;
    this.box = box;
    this.scale = scale;
    this.screen = screen;
    context.lineCap = "round";
    context.lineJoin = "round";
  }

  /** @param {number} cells */
  x(cells) {
    return (cells - this.box[0]) * this.scale;
  }

  /** @param {number} cells */
  y(cells) {
    return (cells - this.box[1]) * this.scale;
  }

  /**
   * @param {Path2D} path
   * @param {string} colour
   * @param {number} width
   */
  stroke(path, colour, width) {
    this.context.strokeStyle = colour;
    this.context.lineWidth = width;
    this.context.stroke(path);
  }

  /**
   * Dark and light lines, so that they show on any colour.
   * @param {boolean} rising
   */
  stripes(rising) {
    const size = 6;
    const tile = Object.assign(document.createElement("canvas"), { width: size, height: size });
    const tileContext = tile.getContext("2d");
    for (let x = 0; tileContext && x < size; x++) {
      const y = rising ? size - 1 - x : x;
      tileContext.fillStyle = "#1d2430a0";
      tileContext.fillRect(x, y, 1, 1);
      tileContext.fillStyle = "#ffffff80";
      tileContext.fillRect(x, (y + 1) % size, 1, 1);
    }
    return this.context.createPattern(tile, "repeat") ?? "transparent";
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   * @param {string | CanvasPattern} colour
   */
  disc(x, y, radius, colour) {
    this.context.fillStyle = colour;
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.context.fill();
  }
}
