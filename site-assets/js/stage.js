/** @import { Atlas } from "./atlas.js" */
/** @import { Box } from "./boxes.js" */
/** @import { Pointer } from "./marks.js" */
/** @import { Camera, View } from "./view.js" */
import { byId } from "./dom.js";
import { Pane } from "./pane.js";
import { Scene } from "./scene.js";
import { fill } from "./text.js";

/** Two maps are too small to read when each has under this many pixels along its longer side. */
const SMALLEST_MAP = 290;

const FURNITURE = ".map-tag, .map-zoom, .leaflet-control-scale";

/** The pane of the chosen plan and, in a comparison, a second one that moves with it. */
export class Stage {
  /** @type {Pointer} */
  pointer = {};

  #atlas;
  #element = byId("map-stage", HTMLElement);
  #settled;
  #steering = false;
  #paintDue = false;

  /** @type {Box | undefined} What to keep in sight as the stage changes size, until the reader moves. */
  #framed;

  /**
   * @param {Atlas} atlas
   * @param {(unit: number) => void} pick
   * @param {() => void} settled is called after each painting
   */
  constructor(atlas, pick, settled) {
    this.#atlas = atlas;
    this.#settled = settled;
    this.before = new Pane(atlas, byId("map-before", HTMLElement), pick);
    this.after = new Pane(atlas, byId("map-after", HTMLElement), pick);
    this.#follow(this.before, this.after);
    this.#follow(this.after, this.before);

    byId("map-zoom-in", HTMLElement).addEventListener("click", () => this.after.map.zoomIn());
    byId("map-zoom-out", HTMLElement).addEventListener("click", () => this.after.map.zoomOut());
    byId("map-zoom-all", HTMLElement).addEventListener("click", () =>
      this.frame(atlas.ground.extent),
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
      if (this.#steering) return;
      this.#framed = undefined;
      this.#steer(() =>
        follower.map.setView(leader.map.getCenter(), leader.map.getZoom(), { animate: false }),
      );
    });
    leader.map.on("moveend", () => this.#steering || this.#paintSoon());
  }

  /** @param {() => void} move a change of ours, which the panes must not echo to each other */
  #steer(move) {
    this.#steering = true;
    move();
    this.#steering = false;
  }

  /** @param {View} view */
  layout(view) {
    return view.layout ?? (Math.max(...this.#halves()) >= SMALLEST_MAP ? "side" : "swipe");
  }

  /** The map's longer side, in pixels, were the stage split down the middle, or across it. */
  #halves() {
    const [left, top, right, bottom] = this.#atlas.ground.extent;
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
      pane.scene = plan && new Scene(this.#atlas, view, plan);
      pane.container.setAttribute(
        "aria-label",
        fill(this.#atlas.words["map-name"], plan?.title ?? ""),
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
    this.#framed = undefined;
    this.#steer(() =>
      [this.before, this.after].forEach(({ map }) => map.setView(centre, zoom, { animate: false })),
    );
    this.#paintSoon();
  }

  /** @param {Box} box what to fill the stage with */
  frame(box) {
    const { map } = this.after;
    const zoom = map.getBoundsZoom(this.#atlas.ground.bounds(box), false, L.point(24, 24));
    this.camera = {
      centre: this.#atlas.ground.latLng((box[0] + box[2]) / 2, (box[1] + box[3]) / 2),
      zoom,
    };
    this.#framed = box;
  }

  #resize() {
    if (this.#element.clientWidth === 0) return;
    const [beside, stacked] = this.#halves();
    this.#element.classList.toggle("map-stacked", stacked > beside);
    const { camera } = this;
    this.#steer(() =>
      [this.before, this.after].forEach(({ map }) => map.invalidateSize({ pan: false })),
    );
    if (this.#framed) this.frame(this.#framed);
    else this.camera = camera;
  }

  /** Many changes in one frame cost one painting. */
  #paintSoon() {
    if (this.#paintDue) return;
    this.#paintDue = true;
    this.#element.setAttribute("aria-busy", "true");
    requestAnimationFrame(() => {
      this.#paintDue = false;
      const furniture = [...this.#element.querySelectorAll(FURNITURE)];
      this.before.paint(this.pointer, furniture);
      this.after.paint(this.pointer, furniture);
      this.#element.dataset.detail = this.after.detailed ? "units" : "districts";
      this.#element.setAttribute("aria-busy", "false");
      this.#settled();
    });
  }
}
