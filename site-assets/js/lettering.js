/** @import { Box } from "./boxes.js" */
/** @import { Ground } from "./ground.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Sheet } from "./sheet.js" */
import { INK } from "./sheet.js";

const LINE = 14;
const LONGEST_NAME = 28;
const FEW_DISTRICTS = 40;

/** Writes names on a sheet, leaving out any that would collide or run off the screen. */
export class Lettering {
  /** @type {Box[]} */
  #taken = [];

  /**
   * @param {Sheet} sheet
   * @param {Ground} ground
   */
  constructor(sheet, ground) {
    this.sheet = sheet;
    this.ground = ground;
    this.family = getComputedStyle(sheet.context.canvas).fontFamily;
    sheet.context.textAlign = "center";
    sheet.context.textBaseline = "middle";
  }

  /**
   * Those picked out come first, then the most populous. Names keep further apart on a map of many
   * small districts, which they would otherwise bury.
   * @param {Scene} scene
   * @param {number} siteRadius
   */
  districts(scene, siteRadius) {
    const { sheet, ground } = this;
    const { plan } = scene;
    const first = new Set([...scene.unit.map((unit) => plan.district[unit]), ...scene.picked]);
    const place = (/** @type {number} */ district) => [
      sheet.x(plan.x[district]),
      sheet.y(plan.y[district]),
    ];
    const inSight = [...new Set([...first, ...plan.districts])].filter((district) => {
      const [x, y] = place(district);
      return district >= 0 && overlap([x, y, x, y], sheet.screen);
    });
    const few = inSight.length <= FEW_DISTRICTS;
    for (const [x, y] of few
      ? inSight.filter((district) => ground.hasSite(district)).map(place)
      : []) {
      this.#taken.push([x - siteRadius, y - siteRadius, x + siteRadius, y + siteRadius]);
    }
    for (const district of inSight) {
      const [x, y] = place(district);
      const name = shortened(plan.name(district));
      const rim = ground.hasSite(district)
        ? siteRadius + 3
        : (ground.siteRadius[plan.identity[district]] ?? 0) * sheet.scale;
      const drops = rim > 0 ? [rim + LINE / 2, -rim - LINE / 2] : [0, LINE, -LINE];
      const margin = few || first.has(district) ? 0 : Math.min(34, inSight.length / 6);
      sheet.context.font = `${first.has(district) ? "700 13px" : `600 ${few ? 12 : 11}px`} ${this.family}`;
      drops.some((drop) => this.#write(name, x, y + drop, 0, margin, INK));
    }
  }

  /** Each named line once, along the middle of its longest stretch in sight. */
  landmarks() {
    const { sheet, ground } = this;
    const written = new Set([""]);
    sheet.context.font = `italic 11px ${this.family}`;
    for (const line of ground.landmarkBoxes.touching(sheet.box)) {
      const name = shortened(ground.landmarkNames[line]);
      const stretch = written.has(name) ? undefined : this.#straightStretch(line, 7 * name.length);
      if (stretch && this.#write(name, stretch.x, stretch.y, stretch.angle, 14, "#47505e"))
        written.add(name);
    }
  }

  /**
   * A place where the line is in sight and runs fairly straight for so many pixels.
   * @param {number} line
   * @param {number} length
   */
  #straightStretch(line, length) {
    const { sheet } = this;
    const { start, x, y } = this.ground.landmarks;
    const screen = L.bounds([sheet.screen[0], sheet.screen[1]], [sheet.screen[2], sheet.screen[3]]);
    const at = (/** @type {number} */ point) => L.point(sheet.x(x[point]), sheet.y(y[point]));
    const points = Array.from({ length: start[line + 1] - start[line] }, (_, i) =>
      at(start[line] + i),
    );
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
    const { context, screen } = this.sheet;
    const half = context.measureText(text).width / 2;
    const wide = half * Math.cos(angle) + 2;
    const tall = half * Math.abs(Math.sin(angle)) + LINE / 2;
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
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return a[0] < b[2] && a[2] > b[0] && a[1] < b[3] && a[3] > b[1];
}

/** @param {string} name */
function shortened(name) {
  return name.length > LONGEST_NAME
    ? `${[...name]
        .slice(0, LONGEST_NAME - 1)
        .join("")
        .trim()}…`
    : name;
}
