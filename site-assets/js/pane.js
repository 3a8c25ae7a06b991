/** @import { Atlas } from "./atlas.js" */
/** @import { Box } from "./boxes.js" */
/** @import { Pointer } from "./marks.js" */
/** @import { Scene } from "./scene.js" */
import { written } from "./atlas.js";
import { element } from "./dom.js";
import { WORLD } from "./ground.js";
import { Lettering } from "./lettering.js";
import { paintPointer, paintSites, paintTrade } from "./marks.js";
import { paintUnits } from "./paint.js";
import { Sheet } from "./sheet.js";

/** The share of the pane that is painted beyond each edge, so that a drag uncovers no blank. */
const OVERSCAN = 0.12;

const OPACITY_OVER_TILES = 0.45;

/** One Leaflet map, with one canvas on which a scene is painted. */
export class Pane {
  /** @type {Scene | undefined} */
  scene;

  /** Whether the last painting showed single units. */
  detailed = false;

  #atlas;
  #canvas = element("canvas", { class: "map-canvas" });
  #tip = element("div", { class: "map-tip", "aria-hidden": "true" });
  #painted = { corner: L.latLng(0, 0), zoom: 0 };
  #tiles;

  /**
   * @param {Atlas} atlas
   * @param {HTMLElement} container
   * @param {(unit: number) => void} pick is given -1 for a place with no unit
   */
  constructor(atlas, container, pick) {
    const { ground, tiles } = atlas;
    this.#atlas = atlas;
    this.container = container;
    this.map = L.map(container, {
      attributionControl: false,
      zoomControl: false,
      zoomAnimation: false,
      zoomSnap: 0.1,
      scrollWheelZoom: false,
      maxZoom: Math.ceil(Math.log2((ground.isOnEarth ? 2 : 0.25) / (WORLD * ground.cell))),
    }).setView(ground.bounds(ground.extent).getCenter(), 0);
    this.map.getPanes().overlayPane.append(this.#canvas);
    container.append(this.#tip);
    if (ground.isOnEarth) L.control.scale().addTo(this.map);
    this.#tiles =
      tiles &&
      L.tileLayer(tiles.url, {
        maxZoom: 30,
        maxNativeZoom: 19,
        referrerPolicy: "strict-origin-when-cross-origin",
      });

    this.map.on("zoom viewreset", () => this.#placeCanvas());
    this.map.on("click", ({ latlng }) => pick(this.unitAt(latlng)));
    this.map.on("keypress", ({ originalEvent }) => {
      if (originalEvent.key === "Enter") pick(this.unitAt(this.map.getCenter()));
    });
    this.map.on("mousemove", (event) => this.#showTip(event));
    this.map.on("mouseout movestart", () => this.#tip.replaceChildren());
    // The wheel scrolls the page until the reader has chosen the map.
    container.addEventListener("focus", () => this.map.scrollWheelZoom.enable());
    container.addEventListener("blur", () => this.map.scrollWheelZoom.disable());
  }

  /** @param {boolean} on */
  showTiles(on) {
    if (on) this.#tiles?.addTo(this.map);
    else this.#tiles?.remove();
  }

  /** @param {L.LatLng} latLng */
  unitAt(latLng) {
    const { ground } = this.#atlas;
    const { x, y } = ground.spot(latLng);
    const unit = ground.shapes?.unitAt(x, y) ?? -1;
    return unit >= 0 ? unit : (ground.dots?.unitAt(x, y, this.#scale()) ?? -1);
  }

  /**
   * @param {Pointer} pointer
   * @param {Element[]} furniture what lies over the map, and would hide a name
   */
  paint(pointer, furniture) {
    const { ground } = this.#atlas;
    const sheet = this.scene && this.#freshSheet();
    if (!this.scene || !sheet) return;
    const tiled = this.#tiles !== undefined && this.map.hasLayer(this.#tiles);
    this.detailed = paintUnits(sheet, ground, this.scene, tiled ? OPACITY_OVER_TILES : 1);

    const siteRadius = paintSites(sheet, this.#atlas, this.scene);
    paintTrade(sheet, this.scene, siteRadius + 4);
    paintPointer(sheet, ground, pointer, this.scene.unit);
    const lettering = new Lettering(sheet, ground, this.#covered(furniture));
    lettering.districts(this.scene, siteRadius);
    if (!tiled) lettering.landmarks();
  }

  /**
   * @param {Element[]} elements
   * @returns {Box[]} where they lie on the canvas
   */
  #covered(elements) {
    const { x, y } = this.#canvas.getBoundingClientRect();
    return elements
      .map((each) => each.getBoundingClientRect())
      .map(({ left, top, right, bottom }) => [left - x, top - y, right - x, bottom - y]);
  }

  #scale() {
    return WORLD * 2 ** this.map.getZoom() * this.#atlas.ground.cell;
  }

  /** Clears the canvas and lays it over what is now in sight. */
  #freshSheet() {
    const { map } = this;
    const size = map.getSize();
    const pad = size.multiplyBy(OVERSCAN).round();
    const full = size.add(pad).add(pad);
    const density = Math.min(2, devicePixelRatio);
    Object.assign(this.#canvas, {
      width: Math.round(full.x * density),
      height: Math.round(full.y * density),
    });
    Object.assign(this.#canvas.style, { width: `${full.x}px`, height: `${full.y}px` });
    const context = this.#canvas.getContext("2d");
    if (!context) return undefined;
    context.scale(density, density);

    const corner = map.containerPointToLatLng(pad.multiplyBy(-1));
    this.#painted = { corner, zoom: map.getZoom() };
    this.#placeCanvas();
    const { west, north, cell } = this.#atlas.ground;
    const scale = this.#scale();
    const origin = map
      .getPixelBounds()
      .getTopLeft()
      .subtract(pad)
      .divideBy(scale)
      .subtract([west / cell, north / cell]);
    const far = origin.add(full.divideBy(scale));
    return new Sheet(context, [origin.x, origin.y, far.x, far.y], scale, [
      pad.x,
      pad.y,
      pad.x + size.x,
      pad.y + size.y,
    ]);
  }

  /** Stretches the last painting to follow a pinch, until there is time to paint again. */
  #placeCanvas() {
    const { corner, zoom } = this.#painted;
    const scale = this.map.getZoomScale(this.map.getZoom(), zoom);
    L.DomUtil.setTransform(this.#canvas, this.map.latLngToLayerPoint(corner), scale);
  }

  /** @param {L.LeafletMouseEvent} event */
  #showTip({ latlng, containerPoint, originalEvent }) {
    const unit = originalEvent.buttons === 0 ? this.unitAt(latlng) : -1;
    this.#tip.replaceChildren();
    if (unit < 0 || !this.scene) return;
    const { plan, theme } = this.scene;
    this.#tip.append(
      element("strong", {}, plan.name(plan.district[unit])),
      element("span", {}, this.#atlas.unitName(unit)),
    );
    if (theme)
      this.#tip.append(
        element("span", {}, written(theme, this.scene.figureOf(this.detailed)(unit))),
      );
    const room = this.map.getSize().subtract([this.#tip.offsetWidth, this.#tip.offsetHeight]);
    const { x, y } = containerPoint;
    L.DomUtil.setTransform(
      this.#tip,
      L.point(Math.min(x + 14, room.x), y + 18 < room.y ? y + 18 : y - 70),
    );
  }
}
