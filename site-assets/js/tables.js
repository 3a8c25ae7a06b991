import { byId, element } from "./dom.js";
import { byName, fill, matcher, formatNumber, normalise } from "./text.js";

/**
 * Turns each heading that has `data-sort` into a button. Numbers sort largest first, then the
 * other way; blanks come last either way.
 * @param {HTMLTableElement} table
 */
export function makeSortable(table) {
  const headings = [...table.querySelectorAll("th")].filter((heading) => heading.dataset.sort);
  for (const heading of headings) {
    const button = element("button", { type: "button", class: "sort" }, ...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const numeric = heading.dataset.sort === "number";
      const current = heading.getAttribute("aria-sort");
      const descending = current ? current === "ascending" : numeric;
      for (const each of headings) each.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
      for (const body of table.tBodies) sortRows(body, heading.cellIndex, numeric, descending);
    });
  }
}

/**
 * @param {HTMLTableSectionElement} body
 * @param {number} column
 * @param {boolean} numeric
 * @param {boolean} descending
 */
function sortRows(body, column, numeric, descending) {
  const keyed = [...body.rows].map((row) => {
    const cell = row.cells[column];
    const key = (cell?.dataset.value ?? cell?.textContent ?? "").trim();
    return { row, key, blank: key === "" || (numeric && Number.isNaN(Number(key))) };
  });
  keyed.sort((a, b) => {
    if (a.blank || b.blank) return Number(a.blank) - Number(b.blank);
    const order = numeric ? Number(a.key) - Number(b.key) : byName(a.key, b.key);
    return descending ? -order : order;
  });
  for (const { row } of keyed) body.append(row);
}

/**
 * Shows a search box, which hides the rows of the table that `data-filter` names.
 * @param {Element} field
 */
export function makeSearchable(field) {
  const table = byId(field.getAttribute("data-filter") ?? "", HTMLTableElement);
  const rows = [...table.tBodies].flatMap((body) => [...body.rows]);
  const texts = rows.map((row) =>
    normalise([...row.cells].map((cell) => cell.textContent).join(" ")),
  );
  const input = field.querySelector("input");
  const output = field.querySelector("output");
  input?.addEventListener("input", () => {
    const matches = matcher(input.value);
    rows.forEach((row, index) => (row.hidden = !matches(texts[index])));
    const shown = rows.filter((row) => !row.hidden).length;
    output?.replaceChildren(
      fill(output.dataset.pattern ?? "", formatNumber(shown), formatNumber(rows.length)),
    );
  });
  field.removeAttribute("hidden");
}
