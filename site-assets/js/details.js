/** Opens every details element for printing, and those around whatever a link points to. */
export function openDetailsWhenNeeded() {
  /** @type {HTMLDetailsElement[]} */
  const opened = [];
  addEventListener("beforeprint", () => {
    opened.push(...[...document.querySelectorAll("details")].filter((details) => !details.open));
    for (const details of opened) details.open = true;
  });
  addEventListener("afterprint", () => {
    for (const details of opened.splice(0)) details.open = false;
  });
  addEventListener("hashchange", revealTarget);
  revealTarget();
}

function revealTarget() {
  const target = document.getElementById(location.hash.slice(1));
  let details = target?.closest("details:not([open])");
  while (details) {
    details.setAttribute("open", "");
    target?.scrollIntoView();
    details = details.closest("details:not([open])");
  }
}
