/** @import { GroundData } from "./format.js" */
/** @import { Box } from "./boxes.js" */
import { Boxes } from "./boxes.js";
import { Dots } from "./dots.js";
import { Lines } from "./lines.js";
import { unpackIntegers } from "./packed.js";
import { Shapes } from "./shapes.js";

/** The world's width in pixels at Leaflet's zoom 0. */
export const WORLD = 256;

/** Where everything is, whatever the plan. */
export class Ground {
  /** @param {GroundData} data */
  constructor(data) {
    this.kind = data.kind;
    this.isOnEarth = data.kind === "shapes" || data.kind === "points";
    this.west = data.west;
    this.north = data.north;
    this.cell = data.cell;

    const x = (this.x = unpackIntegers(data.units.x));
    const y = (this.y = unpackIntegers(data.units.y));
    this.radius = unpackIntegers(data.units.radius);
    this.shapes = data.arcs && new Shapes(data.arcs, x, y);
    this.dots = data.kind === "shapes" ? undefined : new Dots(x, y, this.radius);
    /** Whichever gives the units their outlines. */
    this.units = /** @type {Shapes | Dots} */ (this.shapes ?? this.dots);
    this.boxes = this.units.boxes;
    this.extent = this.boxes.around(x.keys());
    this.siteRadius = unpackIntegers(data.sites.radius);
    this.siteX = unpackIntegers(data.sites.x);
    this.siteY = unpackIntegers(data.sites.y);

    this.landmarks = new Lines(data.landmarks);
    this.landmarkNames = data.landmarks.names;
    this.landmarkIsArea = unpackIntegers(data.landmarks.area);
    this.landmarkBoxes = new Boxes(this.landmarks.count);
    this.landmarkNames.forEach((_, line) => this.landmarks.enclose(line, this.landmarkBoxes, line));
  }

  /**
   * Whether the district has a building to mark.
   * @param {number} district
   */
  hasSite(district) {
    return this.isOnEarth && this.siteRadius[district] >= 0;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  latLng(x, y) {
    const point = L.point(this.west + x * this.cell, this.north + y * this.cell);
    return L.CRS.EPSG3857.pointToLatLng(point.multiplyBy(WORLD), 0);
  }

  /**
   * The place on the grid, which may run on past the 180th meridian.
   * @param {L.LatLng} latLng
   */
  spot(latLng) {
    const point = L.CRS.EPSG3857.latLngToPoint(latLng, 0).divideBy(WORLD);
    const east = point.x - this.west;
    const turns = Math.round(east - (this.extent[2] * this.cell) / 2);
    return L.point(east - turns, point.y - this.north).divideBy(this.cell);
  }

  /** @param {Box} box */
  bounds([left, top, right, bottom]) {
    return L.latLngBounds(this.latLng(left, top), this.latLng(right, bottom));
  }
}
