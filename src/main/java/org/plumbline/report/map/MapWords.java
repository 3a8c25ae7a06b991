package org.plumbline.report.map;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.model.Bundles;
import org.plumbline.model.MessageFormatter;
import org.plumbline.model.StudyKind;

/** The wording of {@code messages/map.properties}, for one kind of study. */
public final class MapWords {
  private static final String PREFIX = "map.";

  private final MessageFormatter formatter;

  public MapWords(StudyKind kind, Locale language) {
    formatter = new MessageFormatter(language, kind);
  }

  public Locale language() {
    return formatter.language();
  }

  public String get(String key, Object... arguments) {
    return formatter.format(PREFIX + key, arguments);
  }

  /** The patterns whose keys are {@code map.SECTION.NAME}, by name, with their blanks unfilled. */
  public Map<String, String> section(String section) {
    String start = PREFIX + section + ".";
    Map<String, String> patterns = new TreeMap<>();
    for (String key : Bundles.holding(start, language()).keySet()) {
      if (key.startsWith(start) && key.indexOf('.', start.length()) < 0) {
        patterns.put(key.substring(start.length()), formatter.pattern(key));
      }
    }
    return patterns;
  }
}
