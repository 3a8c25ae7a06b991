package org.plumbline.report.page.view;

import java.util.Optional;
import org.plumbline.report.page.text.NumberStyle;

/** A threshold or choice on which a result rests, under its key in the study file. */
public record Setting(String key, String label, String value, Default fallback) {
  /** Where the value comes from when the study file does not give it. */
  public enum Default {
    /** Our number, or our rule for working one out. */
    OURS,
    /** A plain fact of the audited plan, in which we had no choice. */
    FROM_PLAN
  }

  /** Absent when the study has no travel. */
  public static Optional<Setting> reach(AuditView view) {
    String name = view.say("method.reach");
    String label =
        view.study().settings().reach().isPresent()
            ? name
            : view.say("measures.default-reach", name);
    return view.audited().measures().reach().stream()
        .mapToObj(reach -> view.words().show(NumberStyle.TRAVEL, reach))
        .map(reach -> new Setting("travel.reach", label, reach, Default.OURS))
        .findFirst();
  }
}
