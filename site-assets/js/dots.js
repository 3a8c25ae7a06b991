/** @import { Viewport } from "./viewport.js" */
import { Boxes } from "./boxes.js";

const SMALLEST_RADIUS = 1;
const LARGEST_RADIUS = 16;

/** How far from a dot, in pixels, a tap still selects it. */
const TOUCH_RADIUS = 14;

/** Units as dots, which grow with the zoom up to a limit. */
export class Dots {
  /**
   * @param {Int32Array} x
   * @param {Int32Array} y
   * @param {Int32Array} radius
   */
  constructor(x, y, radius) {
    this.x = x;
    this.y = y;
    this.radius = radius;
    this.boxes = new Boxes(x.length);
    radius.forEach((reach, unit) => {
      this.boxes.include(unit, x[unit] - reach, y[unit] - reach);
      this.boxes.include(unit, x[unit] + reach, y[unit] + reach);
    });
  }

  /**
   * @param {Viewport} viewport
   * @param {number[]} units
   * @param {(unit: number) => number} labelOf
   * @param {(label: number) => string | CanvasPattern} colourOf
   */
  fill(viewport, units, labelOf, colourOf) {
    const { context } = viewport;
    context.strokeStyle = "#0005";
    context.lineWidth = 0.5;
    for (const unit of units) {
      const x = viewport.x(this.x[unit]);
      const y = viewport.y(this.y[unit]);
      const radius = this.#pixels(unit, viewport.scale);
      if (radius === SMALLEST_RADIUS) {
        context.fillStyle = colourOf(labelOf(unit));
        context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      } else {
        viewport.disc(x, y, radius, colourOf(labelOf(unit)));
        if (radius > 1.8) context.stroke();
      }
    }
  }

  /**
   * Paints a dark-edged halo under the dots, which merges where they are close. Fill them after.
   * @param {Viewport} viewport
   * @param {number[]} units
   * @param {string} edge
   * @param {number} width
   */
  outline(viewport, units, edge, width) {
    const margin = width >= 2 ? 2.5 : 0;
    for (const [colour, extraRadius] of /** @type {const} */ ([
      [edge, margin + 0.7 * width],
      ["#fff", margin],
    ])) {
      for (const unit of units) {
        viewport.disc(
          viewport.x(this.x[unit]),
          viewport.y(this.y[unit]),
          this.#pixels(unit, viewport.scale) + extraRadius,
          colour,
        );
      }
    }
  }

  /**
   * The nearest unit, or -1 when none is near.
   * @param {number} x
   * @param {number} y
   * @param {number} scale
   */
  unitAt(x, y, scale) {
    const reach = TOUCH_RADIUS / scale;
    const distance = (/** @type {number} */ unit) => Math.hypot(this.x[unit] - x, this.y[unit] - y);
    return this.boxes
      .touching([x - reach, y - reach, x + reach, y + reach])
      .reduce((best, unit) => (best < 0 || distance(unit) < distance(best) ? unit : best), -1);
  }

  /**
   * @param {number} unit
   * @param {number} scale
   */
  #pixels(unit, scale) {
    return Math.max(SMALLEST_RADIUS, Math.min(LARGEST_RADIUS, this.radius[unit] * scale));
  }
}
