package org.plumbline.model;

import java.util.Locale;
import java.util.ResourceBundle;

/**
 * Finds patterns in {@code messages/*.properties}. The part of a key before its first dot names the
 * bundle.
 */
public final class Bundles {
  private static final ResourceBundle.Control IGNORE_DEFAULT_LOCALE =
      ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  private Bundles() {}

  /** The bundle that holds this key, or the keys that start so. */
  public static ResourceBundle holding(String key, Locale language) {
    return ResourceBundle.getBundle(
        "messages." + key.substring(0, key.indexOf('.')), language, IGNORE_DEFAULT_LOCALE);
  }
}
