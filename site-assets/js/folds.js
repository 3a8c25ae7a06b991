/** Opens every fold for printing, and those around whatever a link points to. */
export function openFoldsWhenNeeded() {
  /** @type {HTMLDetailsElement[]} */
  const opened = [];
  addEventListener("beforeprint", () => {
    opened.push(...[...document.querySelectorAll("details")].filter((fold) => !fold.open));
    for (const fold of opened) fold.open = true;
  });
  addEventListener("afterprint", () => {
    for (const fold of opened.splice(0)) fold.open = false;
  });
  addEventListener("hashchange", revealTarget);
  revealTarget();
}

function revealTarget() {
  const target = document.getElementById(location.hash.slice(1));
  let fold = target?.closest("details:not([open])");
  while (fold) {
    fold.setAttribute("open", "");
    target?.scrollIntoView();
    fold = fold.closest("details:not([open])");
  }
}
