/** @import { Atlas } from "./atlas.js" */
/** @import { Stage } from "./stage.js" */
/** @import { View } from "./view.js" */
import { byId, element } from "./dom.js";

/** The menus and switches above the map. One with nothing to offer is hidden. */
export class Controls {
  #atlas;
  #stage;
  #plan = byId("map-plan", HTMLSelectElement);
  #vs = byId("map-vs", HTMLSelectElement);
  #colour = byId("map-colour", HTMLSelectElement);
  #evidence = byId("map-evidence", HTMLSelectElement);
  #level = byId("map-level", HTMLInputElement);

  /** @type {Pick<View, "group" | "trade">[]} What the evidence menu offers, after "Nothing". */
  #offered = [];

  /**
   * @param {Atlas} atlas
   * @param {Stage} stage
   * @param {(change: Partial<View>, reframe?: boolean) => void} change
   */
  constructor(atlas, stage, change) {
    this.#atlas = atlas;
    this.#stage = stage;
    const { words, plans, themes } = atlas;
    this.#plan.append(...this.#planOptions());
    this.#vs.append(new Option(words.nothing, ""), ...this.#planOptions());
    this.#colour.append(
      new Option(words.district, ""),
      ...themes.map(({ label, key }) => new Option(label, key)),
    );
    showField("vs", plans.length > 1);
    showField("colour", themes.length > 0);

    onChange(this.#plan, (id) =>
      change({ plan: plans.find((plan) => plan.id === id), group: undefined, trade: undefined }),
    );
    onChange(this.#vs, (id) => change({ vs: plans.find((plan) => plan.id === id) }));
    onChange(this.#colour, (key) =>
      change({ theme: themes.find((theme) => theme.key === key), level: undefined }),
    );
    onChange(this.#level, () => change({ level: this.#level.checked ? "district" : "unit" }));
    onChange(this.#evidence, () => {
      const chosen = this.#offered[this.#evidence.selectedIndex - 1];
      change({ group: chosen?.group, trade: chosen?.trade, unit: undefined, districts: [] }, true);
    });
    for (const layout of /** @type {const} */ (["side", "swipe"])) {
      onChange(byId(`map-${layout}`, HTMLInputElement), () => change({ layout }));
    }
    this.#offerTiles();
  }

  #planOptions() {
    return this.#atlas
      .plansByKind()
      .map(({ heading, plans }) =>
        element(
          "optgroup",
          { label: heading },
          ...plans.map((plan) => new Option(this.#atlas.planName(plan), plan.id)),
        ),
      );
  }

  /** Tiles are never on at first, and never part of an address: only the reader calls for them. */
  #offerTiles() {
    const { tiles } = this.#atlas;
    const box = byId("map-tiles", HTMLInputElement);
    box.checked = false;
    showField(
      "tiles",
      tiles !== undefined && (!tiles.webOnly || location.protocol.startsWith("http")),
    );
    onChange(box, () => {
      this.#stage.showTiles(box.checked);
      byId("map-tiles-credit", HTMLElement).textContent =
        box.checked && tiles ? tiles.attribution : "";
    });
  }

  /** @param {View} view */
  show(view) {
    const { words, audited, trades } = this.#atlas;
    this.#plan.value = view.plan.id;
    this.#vs.value = view.vs?.id ?? "";
    for (const option of this.#vs.options) option.disabled = option.value === view.plan.id;
    this.#colour.value = view.theme?.key ?? "";

    this.#offered = [
      ...(view.plan === audited ? trades : []).map((trade) => ({ trade })),
      ...view.plan.groups.map((group) => ({ group })),
    ];
    const options = this.#offered.map(({ group, trade }) => {
      const chosen = group ? group === view.group : trade === view.trade;
      return new Option((group ?? trade)?.label, undefined, chosen, chosen);
    });
    this.#evidence.replaceChildren(new Option(words.nothing), ...options);
    showField("evidence", options.length > 0);

    const { scene } = this.#stage.after;
    showField("level", Boolean(scene?.unitFigures && scene.districtFigures));
    this.#level.checked = scene?.byDistrict === true;
    showField("layout", view.vs !== undefined);
    byId(`map-${this.#stage.layout(view)}`, HTMLInputElement).checked = true;
  }
}

/**
 * @param {HTMLSelectElement | HTMLInputElement} control
 * @param {(value: string) => void} listener
 */
function onChange(control, listener) {
  control.addEventListener("change", () => listener(control.value));
}

/**
 * @param {string} name
 * @param {boolean} shown
 */
function showField(name, shown) {
  byId(`map-${name}-field`, HTMLElement).hidden = !shown;
}
