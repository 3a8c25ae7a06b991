/** @import { Box } from "./boxes.js" */
/** @import { Ground } from "./ground.js" */
/** @import { Plan } from "./plan.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Sheet } from "./sheet.js" */
import { INK } from "./sheet.js";

const LINE = 14;

const FEW_DISTRICTS = 40;

/** Writes names on a sheet, leaving out any that would collide or run off the screen. */
export class Lettering {
  #taken;

  /**
   * @param {Sheet} sheet
   * @param {Ground} ground
   * @param {Box[]} covered where no name may go
   */
  constructor(sheet, ground, covered) {
    this.#taken = covered;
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
      const name = plan.shortName(district);
      const wanted = few || first.has(district);
      sheet.context.font = `${first.has(district) ? "700 13px" : `600 ${few ? 12 : 11}px`} ${this.family}`;
      const half = sheet.context.measureText(name).width / 2;
      const cluster = (ground.siteRadius[plan.identity[district]] ?? 0) * sheet.scale;
      // In a crowded graph, a name beside a small cluster could be any of its neighbours'.
      if (cluster > 0 && cluster < half / 2 && !wanted) continue;
      const rim = ground.hasSite(district) ? siteRadius + 3 : cluster < half / 2 ? cluster : 0;
      const margin = wanted || cluster > 0 ? 0 : Math.min(34, inSight.length / 6);
      offsets(rim, half).some(([dx, dy]) => this.#write(name, x + dx, y + dy, 0, margin, INK));
    }
    if (few && ground.isOnEarth) this.#fringes(plan, new Set(inSight));
  }

  /**
   * Names the districts that are partly in sight though their own place is not.
   * @param {Plan} plan
   * @param {Set<number>} named
   */
  #fringes(plan, named) {
    const { sheet, ground } = this;
    /** @type {Map<number, L.Point[]>} */
    const fringes = new Map();
    for (const unit of ground.boxes.touching(sheet.box)) {
      const district = plan.district[unit];
      const [x, y] = [sheet.x(ground.x[unit]), sheet.y(ground.y[unit])];
      if (district < 0 || named.has(district) || !overlap([x, y, x, y], sheet.screen)) continue;
      if (!fringes.has(district)) fringes.set(district, []);
      fringes.get(district)?.push(L.point(x, y));
    }
    sheet.context.font = `600 11px ${this.family}`;
    fringes.forEach((points, district) => {
      const mean = points.reduce((sum, point) => sum.add(point)).divideBy(points.length);
      const { x, y } = points.reduce((a, b) => (b.distanceTo(mean) < a.distanceTo(mean) ? b : a));
      this.#write(plan.shortName(district), x, y, 0, LINE, INK);
    });
  }

  /** Each named line once, along the middle of its longest stretch in sight. */
  landmarks() {
    const { sheet, ground } = this;
    const written = new Set([""]);
    sheet.context.font = `italic 11px ${this.family}`;
    for (const line of ground.landmarkBoxes.touching(sheet.box)) {
      const name = ground.landmarkNames[line];
      const stretch = written.has(name)
        ? undefined
        : ground.landmarks.straightStretch(sheet, line, 7 * name.length);
      if (stretch && this.#write(name, stretch.x, stretch.y, stretch.angle, 14, "#47505e"))
        written.add(name);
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
 * Where a name may go, best first.
 * @param {number} rim the radius of the mark that it must keep clear of, if any
 * @param {number} half half its width
 */
function offsets(rim, half) {
  const [down, along] = [rim + LINE / 2, rim + half + 3];
  return rim > 0
    ? [
        [0, down],
        [0, -down],
        [along, 0],
        [-along, 0],
      ]
    : [0, LINE, -LINE].map((drop) => [0, drop]);
}

/**
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return a[0] < b[2] && a[2] > b[0] && a[1] < b[3] && a[3] > b[1];
}
