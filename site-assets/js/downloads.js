/** Points each download at the page's own copy, if it has one, so that it needs no folder. */
export function useEmbeddedFiles() {
  const links = [...document.querySelectorAll("a")].filter((link) => link.download);
  const embedded = new Map(
    links.filter((link) => link.protocol === "data:").map((link) => [link.download, link.href]),
  );
  for (const link of links) {
    const copy = embedded.get(link.download);
    if (copy) link.href = copy;
  }
}
