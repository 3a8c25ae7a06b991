package org.plumbline.report.page;

import java.util.List;
import java.util.Map;
import org.plumbline.audit.Audit;

/** Renders an audit's HTML. */
public final class Pages {
  private Pages() {}

  /** Returns {@code index.html} and every complaint's page, by path within the output folder. */
  public static Map<String, String> render(Audit audit, List<Download> downloads) {
    return Map.of();
  }

  /** One plain line for each criterion: its name, its status, and the card's sentence. */
  public static List<String> verdictLines(Audit audit) {
    return List.of();
  }
}
