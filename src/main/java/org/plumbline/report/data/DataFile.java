package org.plumbline.report.data;

/**
 * A file for programs to read.
 *
 * @param path within the output folder, with forward slashes
 * @param withheld whether it holds counts below district level that the study does not publish
 */
public record DataFile(String path, Kind kind, String content, boolean withheld) {
  /** What a file holds. */
  public enum Kind {
    FIGURES,
    PLAN,
    SHAPES,
    MOVES,
    ATTACHMENT,
    EVIDENCE
  }

  public static DataFile published(String path, Kind kind, String content) {
    return new DataFile(path, kind, content, false);
  }

  public String mediaType() {
    return switch (kind) {
      case FIGURES -> "application/json";
      case SHAPES -> "application/geo+json";
      case PLAN, MOVES, ATTACHMENT, EVIDENCE -> "text/csv";
    };
  }
}
