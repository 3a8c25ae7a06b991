package org.plumbline.report.map;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.model.Backdrop;

/**
 * The base map that a reader may turn on.
 *
 * @param webOnly whether its terms rule out a page opened from disk, which sends no referrer
 */
public record Tiles(String url, String attribution, boolean webOnly) {
  private static final String OPEN_STREET_MAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

  /** Nothing else may reach the security policy, where a semicolon would start a new rule. */
  private static final Pattern ORIGIN =
      Pattern.compile("(https?://)(\\{s}\\.)?([A-Za-z0-9.-]+(?::\\d+)?)/.*");

  /** Empty when the study's template is not a web address. */
  static Optional<Tiles> of(Backdrop backdrop, MapWords words) {
    String url = backdrop.tiles().orElse(OPEN_STREET_MAP);
    Matcher origin = ORIGIN.matcher(url);
    if (!origin.matches()) {
      return Optional.empty();
    }
    boolean openStreetMap = origin.group(3).endsWith("tile.openstreetmap.org");
    String credit = openStreetMap ? words.get("tiles.openstreetmap") : "";
    return Optional.of(new Tiles(url, credit, openStreetMap));
  }

  /** As a source in a Content-Security-Policy. */
  String source() {
    return ORIGIN.matcher(url).replaceFirst(url.contains("://{s}.") ? "$1*.$3" : "$1$3");
  }
}
