// What every report needs, with a map or without.
import { openFoldsWhenNeeded } from "./folds.js";
import { makeSearchable, makeSortable } from "./tables.js";

document.documentElement.classList.add("js");
openFoldsWhenNeeded();
for (const table of document.querySelectorAll("table")) {
  if (table.hasAttribute("data-sortable")) makeSortable(table);
}
document.querySelectorAll("[data-filter]").forEach(makeSearchable);
