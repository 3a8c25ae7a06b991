package org.plumbline.criteria;

/**
 * The audited plan's finding under one other setting.
 *
 * @param value a number for the reach and for β; {@code ranks} or {@code shifted} for the values;
 *     and its name for one of the other values
 */
public record SensitivityTrial(Setting setting, Object value, Finding finding) {
  public static final String RANKS = "ranks";
  public static final String SHIFTED = "shifted";

  /** What is varied. */
  public enum Setting {
    REACH("travel.reach"),
    VALUE_SCALE("sites.value"),
    OTHER_VALUES("sites.other-values"),
    BETA("criteria.local-fairness.beta");

    private final String key;

    Setting(String key) {
      this.key = key;
    }

    /** Its key in the study file, which names it in {@code audit.json}. */
    public String key() {
      return key;
    }
  }

  public Verdict verdict() {
    return finding.verdict();
  }
}
