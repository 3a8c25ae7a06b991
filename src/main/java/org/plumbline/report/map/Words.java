package org.plumbline.report.map;

import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TreeMap;
import org.plumbline.model.Message;
import org.plumbline.model.StudyKind;

/**
 * The wording of {@code messages/map.properties}. A key may have a variant for one kind of study,
 * such as {@code map.live.people.schools}, which then takes its place.
 */
final class Words {
  private static final String PREFIX = "map.";

  private final Locale language;
  private final String variant;
  private final ResourceBundle bundle;

  Words(StudyKind kind, Locale language) {
    this.language = language;
    variant = "." + kind.name().toLowerCase(Locale.ROOT);
    bundle =
        ResourceBundle.getBundle(
            "messages.map",
            language,
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
  }

  Locale language() {
    return language;
  }

  String get(String key, Object... arguments) {
    return Message.of(forKind(PREFIX + key), arguments).text(language);
  }

  /** The patterns whose keys are {@code map.SECTION.NAME}, by name, with their blanks unfilled. */
  Map<String, String> section(String section) {
    String start = PREFIX + section + ".";
    Map<String, String> patterns = new TreeMap<>();
    for (String key : bundle.keySet()) {
      if (key.startsWith(start) && key.indexOf('.', start.length()) < 0) {
        patterns.put(key.substring(start.length()), bundle.getString(forKind(key)));
      }
    }
    return patterns;
  }

  private String forKind(String key) {
    return bundle.containsKey(key + variant) ? key + variant : key;
  }
}
