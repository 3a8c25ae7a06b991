package org.plumbline.report.page.opening;

import java.util.List;
import java.util.regex.Pattern;
import org.plumbline.audit.PlanAudit;
import org.plumbline.report.page.view.AuditView;

/** Keeps a user's long name from taking the room of a whole answer. */
final class Names {
  private static final Pattern SPACE = Pattern.compile("\\s+", Pattern.UNICODE_CHARACTER_CLASS);
  private static final int MOST_WORDS = 6;

  private Names() {}

  static String clipped(String name) {
    List<String> words = SPACE.splitAsStream(name.strip()).toList();
    return words.size() <= MOST_WORDS ? name : String.join(" ", words.subList(0, MOST_WORDS)) + "…";
  }

  static String district(AuditView view, String id) {
    return clipped(view.districtName(id));
  }

  static String plan(AuditView view, PlanAudit plan) {
    return view.isPartlyDrawn(plan)
        ? view.say("opening.drawn.named", clipped(view.words().say(plan.title())))
        : view.say("report.quoted", clipped(view.title(plan)));
  }
}
