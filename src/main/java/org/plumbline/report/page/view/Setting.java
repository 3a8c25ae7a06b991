package org.plumbline.report.page.view;

/** A threshold or choice on which a result rests, under its key in the study file. */
public record Setting(String key, String label, String value, Default fallback) {
  /** Where the value comes from when the study file does not give it. */
  public enum Default {
    OURS,
    FROM_PLAN
  }
}
