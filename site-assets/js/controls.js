/** @import { MapModel } from "./model.js" */
/** @import { PaneGroup } from "./paneGroup.js" */
/** @import { View } from "./view.js" */
import { byId, element } from "./dom.js";

/** The menus and switches above the map. One with nothing to offer is hidden. */
export class Controls {
  #model;
  #panes;
  #plan = byId("map-plan", HTMLSelectElement);
  #vs = byId("map-vs", HTMLSelectElement);
  #colour = byId("map-colour", HTMLSelectElement);
  #evidence = byId("map-evidence", HTMLSelectElement);
  #level = byId("map-level", HTMLInputElement);

  /** @type {Pick<View, "group" | "trade">[]} What the evidence menu offers, after "Nothing". */
  #offered = [];

  /**
   * @param {MapModel} model
   * @param {PaneGroup} panes
   * @param {(change: Partial<View>, refit?: boolean) => void} change
   */
  constructor(model, panes, change) {
    this.#model = model;
    this.#panes = panes;
    const { words, plans, themes } = model;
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
    return this.#model
      .plansByKind()
      .map(({ heading, plans }) =>
        element(
          "optgroup",
          { label: heading },
          ...plans.map((plan) => new Option(this.#model.planName(plan), plan.id)),
        ),
      );
  }

  /** Tiles start off and are never part of an address: only the reader can turn them on. */
  #offerTiles() {
    const { tiles } = this.#model;
    const box = byId("map-tiles", HTMLInputElement);
    box.checked = false;
    showField(
      "tiles",
      tiles !== undefined && (!tiles.webOnly || location.protocol.startsWith("http")),
    );
    onChange(box, () => {
      this.#panes.showTiles(box.checked);
      byId("map-tiles-credit", HTMLElement).textContent =
        box.checked && tiles ? tiles.attribution : "";
    });
  }

  /** @param {View} view */
  show(view) {
    const { words, audited, trades } = this.#model;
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

    const { resolved } = this.#panes.after;
    showField("level", Boolean(resolved?.unitFigures && resolved.districtFigures));
    this.#level.checked = resolved?.byDistrict === true;
    showField("layout", view.vs !== undefined);
    byId(`map-${this.#panes.layout(view)}`, HTMLInputElement).checked = true;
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
