package org.plumbline.report.map;

import java.util.List;

/**
 * What the report's page must hold for the map, the sortable tables and the folds to work.
 *
 * @param html the body of the section whose id is {@code map}; empty when there is no map
 * @param scripts each for a script element of its own, in this order, at the end of the body
 * @param imageSources what the page's security policy must allow as {@code img-src}
 */
public record MapSection(
    String html, String css, List<String> scripts, List<String> imageSources) {}
