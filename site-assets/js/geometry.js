/** @import { GeometryData } from "./format.js" */
/** @import { Box } from "./boxes.js" */
import { Boxes } from "./boxes.js";
import { Dots } from "./dots.js";
import { Lines } from "./lines.js";
import { unpackIntegers } from "./packed.js";
import { Topology } from "./topology.js";

/** The world's width in pixels at Leaflet's zoom 0. */
export const WORLD_PIXELS = 256;

/** The positions of units, sites and backdrop, which all plans share. */
export class MapGeometry {
  /** @param {GeometryData} data */
  constructor(data) {
    this.kind = data.kind;
    this.isGeographic = data.kind === "shapes" || data.kind === "points";
    this.west = data.west;
    this.north = data.north;
    this.cell = data.cell;

    const x = (this.x = unpackIntegers(data.units.x));
    const y = (this.y = unpackIntegers(data.units.y));
    this.radius = unpackIntegers(data.units.radius);
    this.topology = data.arcs && new Topology(data.arcs, x, y);
    this.dots = data.kind === "shapes" ? undefined : new Dots(x, y, this.radius);
    /** What draws the units' outlines. */
    this.units = /** @type {Topology | Dots} */ (this.topology ?? this.dots);
    this.boxes = this.units.boxes;
    this.extent = this.boxes.around(x.keys());
    this.siteRadius = unpackIntegers(data.sites.radius);
    this.siteX = unpackIntegers(data.sites.x);
    this.siteY = unpackIntegers(data.sites.y);

    this.backdrop = new Lines(data.landmarks);
    this.backdropNames = data.landmarks.names;
    this.backdropIsArea = unpackIntegers(data.landmarks.area);
    this.backdropBoxes = new Boxes(this.backdrop.count);
    this.backdropNames.forEach((_, line) => this.backdrop.enclose(line, this.backdropBoxes, line));
  }

  /**
   * Whether the district has a building to mark.
   * @param {number} district
   */
  hasSite(district) {
    return this.isGeographic && this.siteRadius[district] >= 0;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  latLng(x, y) {
    const point = L.point(this.west + x * this.cell, this.north + y * this.cell);
    return L.CRS.EPSG3857.pointToLatLng(point.multiplyBy(WORLD_PIXELS), 0);
  }

  /**
   * Projects onto the grid, which may extend past the 180th meridian.
   * @param {L.LatLng} latLng
   */
  project(latLng) {
    const point = L.CRS.EPSG3857.latLngToPoint(latLng, 0).divideBy(WORLD_PIXELS);
    const east = point.x - this.west;
    const turns = Math.round(east - (this.extent[2] * this.cell) / 2);
    return L.point(east - turns, point.y - this.north).divideBy(this.cell);
  }

  /** @param {Box} box */
  bounds([left, top, right, bottom]) {
    return L.latLngBounds(this.latLng(left, top), this.latLng(right, bottom));
  }
}
