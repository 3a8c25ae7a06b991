package org.plumbline.report.data;

/**
 * A plan, evidence or shape file.
 *
 * @param path within the output folder, with forward slashes
 * @param withheld whether it holds counts below district level that the study does not publish
 */
public record DataFile(String path, String content, boolean withheld) {
  public String mediaType() {
    return path.endsWith(".csv") ? "text/csv" : "application/geo+json";
  }
}
