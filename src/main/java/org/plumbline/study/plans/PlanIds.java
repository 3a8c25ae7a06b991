package org.plumbline.study.plans;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.plumbline.study.keys.StudyKey;

/** Checks plan ids, which become the names of files on any system. */
public final class PlanIds {
  private static final Pattern RESERVED = Pattern.compile("(?i)(ideal|better|greedy)-.*");
  private static final Pattern SAFE =
      Pattern.compile("[A-Za-z0-9](?:[A-Za-z0-9._-]{0,78}[A-Za-z0-9_-])?");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private PlanIds() {}

  public static void check(StudyKey plans) {
    if (plans.members().isEmpty()) {
      plans.reject("missing. Give at least one plan, such as current: {column: district}.");
    }
    Map<String, String> byLowerCase = new HashMap<>();
    for (StudyKey plan : plans.members()) {
      String id = plan.name();
      String twin = byLowerCase.put(id.toLowerCase(Locale.ROOT), id);
      if (RESERVED.matcher(id).matches()) {
        plan.reject(
            "ids that start with ideal-, better- or greedy- are reserved for computed plans. Choose another, such as \"my-%s\".",
            id);
      } else if (!SAFE.matcher(id).matches() || DEVICE.matcher(id).matches()) {
        plan.reject(
            "a plan's id becomes a file name, so it takes only unaccented letters, digits and . _ -. Use \"%s\", and give the full name as its title.",
            safe(id));
      } else if (twin != null) {
        plan.reject(
            "differs from the plan \"%s\" only in case, so their files would overwrite each other. Rename one.",
            twin);
      }
    }
  }

  /** An id that is safe, and as near to this name as may be. */
  public static String safe(String name) {
    String unaccented =
        java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "");
    String id =
        unaccented
            .substring(0, Math.min(60, unaccented.length()))
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return id.isEmpty()
        ? "plan"
        : RESERVED.matcher(id).matches() || DEVICE.matcher(id).matches() ? "plan-" + id : id;
  }
}
