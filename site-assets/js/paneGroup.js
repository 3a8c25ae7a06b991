/** @import { MapModel } from "./model.js" */
/** @import { Box } from "./boxes.js" */
/** @import { SearchResult } from "./overlays.js" */
/** @import { Camera, View } from "./view.js" */
import { byId } from "./dom.js";
import { Pane } from "./pane.js";
import { ResolvedView } from "./resolvedView.js";
import { fill } from "./text.js";

/** Two maps are too small to read when each has under this many pixels along its longer side. */
const SMALLEST_MAP = 290;

const WIDGETS = ".map-tag, .map-zoom, .leaflet-control-scale";

/** The pane of the chosen plan and, in a comparison, a second one that moves with it. */
export class PaneGroup {
  /** @type {SearchResult} */
  searchResult = {};

  #model;
  #element = byId("map-stage", HTMLElement);
  #onPainted;
  #movingWithoutSync = false;
  #paintDue = false;

  /** @type {Box | undefined} What to keep in view on a resize, until the reader moves. */
  #fittedBox;

  /**
   * @param {MapModel} model
   * @param {(unit: number) => void} select
   * @param {() => void} onPainted is called after each repaint
   */
  constructor(model, select, onPainted) {
    this.#model = model;
    this.#onPainted = onPainted;
    this.before = new Pane(model, byId("map-before", HTMLElement), select);
    this.after = new Pane(model, byId("map-after", HTMLElement), select);
    this.#follow(this.before, this.after);
    this.#follow(this.after, this.before);

    byId("map-zoom-in", HTMLElement).addEventListener("click", () => this.after.map.zoomIn());
    byId("map-zoom-out", HTMLElement).addEventListener("click", () => this.after.map.zoomOut());
    byId("map-zoom-all", HTMLElement).addEventListener("click", () =>
      this.fitBounds(model.geometry.extent),
    );
    const divider = byId("map-divider", HTMLInputElement);
    divider.addEventListener("input", () =>
      this.#element.style.setProperty("--divide", `${divider.value}%`),
    );
    new ResizeObserver(() => this.#resize()).observe(this.#element);
  }

  /**
   * @param {Pane} leader
   * @param {Pane} follower
   */
  #follow(leader, follower) {
    leader.map.on("move", () => {
      if (this.#movingWithoutSync) return;
      this.#fittedBox = undefined;
      this.#moveWithoutSync(() =>
        follower.map.setView(leader.map.getCenter(), leader.map.getZoom(), { animate: false }),
      );
    });
    leader.map.on("moveend", () => this.#movingWithoutSync || this.#paintSoon());
  }

  /** @param {() => void} move a programmatic move, which the panes must not pass to each other */
  #moveWithoutSync(move) {
    this.#movingWithoutSync = true;
    move();
    this.#movingWithoutSync = false;
  }

  /** @param {View} view */
  layout(view) {
    return view.layout ?? (Math.max(...this.#halves()) >= SMALLEST_MAP ? "side" : "swipe");
  }

  /** The map's longer side, in pixels, with the panes side by side, and with them stacked. */
  #halves() {
    const [left, top, right, bottom] = this.#model.geometry.extent;
    const [wide, tall] = [right - left + 1, bottom - top + 1];
    const { clientWidth: width, clientHeight: height } = this.#element;
    return [
      Math.min(width / 2 / wide, height / tall),
      Math.min(width / wide, height / 2 / tall),
    ].map((scale) => scale * Math.max(wide, tall));
  }

  /** @param {View} view */
  show(view) {
    this.#element.dataset.layout = view.vs ? this.layout(view) : "one";
    for (const [pane, plan] of /** @type {const} */ ([
      [this.before, view.vs],
      [this.after, view.plan],
    ])) {
      pane.container.hidden = !plan;
      pane.resolved = plan && new ResolvedView(this.#model, view, plan);
      pane.container.setAttribute(
        "aria-label",
        fill(this.#model.words["map-name"], plan?.title ?? ""),
      );
      byId(`${pane.container.id}-title`, HTMLElement).textContent = plan?.title ?? "";
    }
    this.#resize();
  }

  /** @param {boolean} on */
  showTiles(on) {
    this.before.showTiles(on);
    this.after.showTiles(on);
    this.#paintSoon();
  }

  /** @returns {Camera} */
  get camera() {
    return { centre: this.after.map.getCenter(), zoom: this.after.map.getZoom() };
  }

  set camera({ centre, zoom }) {
    this.#fittedBox = undefined;
    this.#moveWithoutSync(() =>
      [this.before, this.after].forEach(({ map }) => map.setView(centre, zoom, { animate: false })),
    );
    this.#paintSoon();
  }

  /** @param {Box} box what to zoom to */
  fitBounds(box) {
    const { map } = this.after;
    const zoom = map.getBoundsZoom(this.#model.geometry.bounds(box), false, L.point(24, 24));
    this.camera = {
      centre: this.#model.geometry.latLng((box[0] + box[2]) / 2, (box[1] + box[3]) / 2),
      zoom,
    };
    this.#fittedBox = box;
  }

  #resize() {
    if (this.#element.clientWidth === 0) return;
    const [beside, stacked] = this.#halves();
    this.#element.classList.toggle("map-stacked", stacked > beside);
    const { camera } = this;
    this.#moveWithoutSync(() =>
      [this.before, this.after].forEach(({ map }) => map.invalidateSize({ pan: false })),
    );
    if (this.#fittedBox) this.fitBounds(this.#fittedBox);
    else this.camera = camera;
  }

  /** Many changes in one animation frame cause one repaint. */
  #paintSoon() {
    if (this.#paintDue) return;
    this.#paintDue = true;
    this.#element.setAttribute("aria-busy", "true");
    requestAnimationFrame(() => {
      this.#paintDue = false;
      const widgets = [...this.#element.querySelectorAll(WIDGETS)];
      this.before.paint(this.searchResult, widgets);
      this.after.paint(this.searchResult, widgets);
      this.#element.dataset.detail = this.after.detailed ? "units" : "districts";
      this.#element.setAttribute("aria-busy", "false");
      this.#onPainted();
    });
  }
}
