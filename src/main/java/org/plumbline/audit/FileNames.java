package org.plumbline.audit;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Turns users' words into distinct names that are safe in any file system and any address. */
public final class FileNames {
  private static final int LONGEST = 60;

  private final Set<String> taken = new HashSet<>();

  /** A name like these words that no earlier call has returned. */
  public String claim(String words) {
    String plain =
        Normalizer.normalize(words, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9_]+", "-");
    String stem = plain.substring(0, Math.min(plain.length(), LONGEST)).replaceAll("^-|-$", "");
    // Windows reserves these names for devices.
    if (stem.isEmpty() || stem.matches("con|prn|aux|nul|(com|lpt)\\d")) {
      stem = stem + "_";
    }
    String name = stem;
    for (int copy = 2; !taken.add(name); copy++) {
      name = stem + "-" + copy;
    }
    return name;
  }
}
