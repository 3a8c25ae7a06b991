// What every report needs, with a map or without.
import { openDetailsWhenNeeded } from "./details.js";
import { useEmbeddedFiles } from "./downloads.js";
import { makeSearchable, makeSortable } from "./tables.js";

document.documentElement.classList.add("js");
openDetailsWhenNeeded();
useEmbeddedFiles();
for (const table of document.querySelectorAll("table")) {
  if (table.hasAttribute("data-sortable")) makeSortable(table);
}
document.querySelectorAll("[data-filter]").forEach(makeSearchable);
