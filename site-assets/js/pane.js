/** @import { MapModel } from "./model.js" */
/** @import { Box } from "./boxes.js" */
/** @import { SearchResult } from "./overlays.js" */
/** @import { ResolvedView } from "./resolvedView.js" */
import { element } from "./dom.js";
import { WORLD_PIXELS } from "./geometry.js";
import { LabelPainter } from "./labels.js";
import { formatFigure } from "./model.js";
import { paintSearchResult, paintSiteChanges, paintSites, paintTrade } from "./overlays.js";
import { paintUnits } from "./paint.js";
import { Viewport } from "./viewport.js";

/** The share of the pane that is painted beyond each edge, so that a drag uncovers no blank. */
const OVERSCAN = 0.12;

const OPACITY_OVER_TILES = 0.45;

/** One Leaflet map, with one canvas on which a resolved view is painted. */
export class Pane {
  /** @type {ResolvedView | undefined} */
  resolved;

  /** Whether the last repaint showed single units. */
  detailed = false;

  #model;
  #canvas = element("canvas", { class: "map-canvas" });
  #tip = element("div", { class: "map-tip", "aria-hidden": "true" });
  #painted = { corner: L.latLng(0, 0), zoom: 0 };
  #tiles;

  /**
   * @param {MapModel} model
   * @param {HTMLElement} container
   * @param {(unit: number) => void} select is given -1 for a place with no unit
   */
  constructor(model, container, select) {
    const { geometry, tiles } = model;
    this.#model = model;
    this.container = container;
    this.map = L.map(container, {
      attributionControl: false,
      zoomControl: false,
      zoomAnimation: false,
      zoomSnap: 0.1,
      scrollWheelZoom: false,
      maxZoom: Math.ceil(
        Math.log2((geometry.isGeographic ? 2 : 0.25) / (WORLD_PIXELS * geometry.cell)),
      ),
    }).setView(geometry.bounds(geometry.extent).getCenter(), 0);
    this.map.getPanes().overlayPane.append(this.#canvas);
    container.append(this.#tip);
    if (geometry.isGeographic) L.control.scale().addTo(this.map);
    this.#tiles =
      tiles &&
      L.tileLayer(tiles.url, {
        maxZoom: 30,
        maxNativeZoom: 19,
        referrerPolicy: "strict-origin-when-cross-origin",
      });

    this.map.on("zoom viewreset", () => this.#placeCanvas());
    this.map.on("click", ({ latlng }) => select(this.unitAt(latlng)));
    this.map.on("keypress", ({ originalEvent }) => {
      if (originalEvent.key === "Enter") select(this.unitAt(this.map.getCenter()));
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
    const { geometry } = this.#model;
    const { x, y } = geometry.project(latLng);
    const unit = geometry.topology?.unitAt(x, y) ?? -1;
    return unit >= 0 ? unit : (geometry.dots?.unitAt(x, y, this.#scale()) ?? -1);
  }

  /**
   * @param {SearchResult} searchResult
   * @param {Element[]} widgets what lies over the map, and would hide a name
   */
  paint(searchResult, widgets) {
    const { geometry } = this.#model;
    const viewport = this.resolved && this.#newViewport();
    if (!this.resolved || !viewport) return;
    const tiled = this.#tiles !== undefined && this.map.hasLayer(this.#tiles);
    this.detailed = paintUnits(viewport, geometry, this.resolved, tiled ? OPACITY_OVER_TILES : 1);

    const siteRadius = paintSites(viewport, this.#model, this.resolved);
    paintSiteChanges(viewport, geometry, this.resolved, siteRadius);
    paintTrade(viewport, this.resolved, siteRadius + 4);
    paintSearchResult(viewport, geometry, searchResult, this.resolved.unit);
    const labelPainter = new LabelPainter(viewport, geometry, this.#covered(widgets));
    labelPainter.closed(this.resolved.plan);
    labelPainter.districts(this.resolved, siteRadius);
    if (!tiled) labelPainter.backdrop();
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
    return WORLD_PIXELS * 2 ** this.map.getZoom() * this.#model.geometry.cell;
  }

  /** Clears the canvas and positions it over the visible area. */
  #newViewport() {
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
    const { west, north, cell } = this.#model.geometry;
    const scale = this.#scale();
    const origin = map
      .getPixelBounds()
      .getTopLeft()
      .subtract(pad)
      .divideBy(scale)
      .subtract([west / cell, north / cell]);
    const far = origin.add(full.divideBy(scale));
    return new Viewport(context, [origin.x, origin.y, far.x, far.y], scale, [
      pad.x,
      pad.y,
      pad.x + size.x,
      pad.y + size.y,
    ]);
  }

  /** Scales the last image to follow a pinch, until the next repaint. */
  #placeCanvas() {
    const { corner, zoom } = this.#painted;
    const scale = this.map.getZoomScale(this.map.getZoom(), zoom);
    L.DomUtil.setTransform(this.#canvas, this.map.latLngToLayerPoint(corner), scale);
  }

  /** @param {L.LeafletMouseEvent} event */
  #showTip({ latlng, containerPoint, originalEvent }) {
    const unit = originalEvent.buttons === 0 ? this.unitAt(latlng) : -1;
    this.#tip.replaceChildren();
    if (unit < 0 || !this.resolved) return;
    const { plan, theme } = this.resolved;
    this.#tip.append(
      element("strong", {}, plan.name(plan.district[unit])),
      element("span", {}, this.#model.unitName(unit)),
    );
    if (theme)
      this.#tip.append(
        element("span", {}, formatFigure(theme, this.resolved.figureOf(this.detailed)(unit))),
      );
    const room = this.map.getSize().subtract([this.#tip.offsetWidth, this.#tip.offsetHeight]);
    const { x, y } = containerPoint;
    L.DomUtil.setTransform(
      this.#tip,
      L.point(Math.min(x + 14, room.x), y + 18 < room.y ? y + 18 : y - 70),
    );
  }
}
