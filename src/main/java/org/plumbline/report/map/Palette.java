package org.plumbline.report.map;

import java.util.List;
import java.util.Locale;

/** The colours of maps, which charts share so that a group looks the same everywhere. */
public final class Palette {
  /** Okabe and Ito's set for colour-blind readers, with a grey for its black. */
  private static final List<String> GROUPS =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#777777");

  private static final String BLUE = "#2166ac";
  private static final String RED = "#b2182b";

  private Palette() {}

  public static String group(int index) {
    return GROUPS.get(index % GROUPS.size());
  }

  /** Readers in the United States would misread its two main parties in any other colours. */
  public static String party(int index, String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.startsWith("democrat")) {
      return BLUE;
    }
    return lower.startsWith("republican") ? RED : group(index);
  }
}
