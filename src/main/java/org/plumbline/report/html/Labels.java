package org.plumbline.report.html;

/** Text for pictures, in which it cannot wrap. */
public final class Labels {
  private Labels() {}

  /** The label in at most {@code room} characters, ending in an ellipsis if it had to be cut. */
  public static String shorten(String label, int room) {
    return label.codePointCount(0, label.length()) <= room
        ? label
        : label.substring(0, label.offsetByCodePoints(0, room - 1)).stripTrailing() + "…";
  }
}
