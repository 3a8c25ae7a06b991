package org.plumbline.model;

import java.util.Locale;
import java.util.ResourceBundle;

/**
 * Finds patterns in {@code messages/*.properties}. The part of a key before its first dot names the
 * bundle.
 */
public final class Bundles {
  private static final ResourceBundle.Control WHATEVER_THE_MACHINES_LOCALE =
      ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  private Bundles() {}

  /** The bundle that holds this key, or the keys that start so. */
  public static ResourceBundle holding(String key, Locale language) {
    return ResourceBundle.getBundle(
        "messages." + key.substring(0, key.indexOf('.')), language, WHATEVER_THE_MACHINES_LOCALE);
  }

  /**
   * The key's pattern. A key that ends in the kind, such as {@code .elections}, takes the place of
   * the plain one.
   */
  public static String pattern(String key, StudyKind kind, Locale language) {
    ResourceBundle bundle = holding(key, language);
    String forKind = key + "." + kind.key();
    return bundle.getString(bundle.containsKey(forKind) ? forKind : key);
  }
}
