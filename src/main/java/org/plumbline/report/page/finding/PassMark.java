package org.plumbline.report.page.finding;

import java.util.Optional;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.view.AuditView;

/**
 * Says whose the spatial pass mark is, and sets a funding study among the US states of Mota and
 * co-authors. docs/criteria/spatial-inequality.md gives the figures' source.
 */
final class PassMark {
  private static final int STATES = 47;

  /** The states' {@code index_with_self}, which is the form that the paper prints. */
  private static final double LOWEST = 0.068;

  private static final double MEDIAN = 0.137;
  private static final double HIGHEST = 0.319;

  /** Every state's {@code index}, which is the form that is tested, is above this. */
  private static final double ALL_FAIL_UP_TO = 0.1;

  private PassMark() {}

  static String explain(AuditView view, SpatialFinding finding) {
    boolean given =
        view.study().settings().given().contains("criteria.spatial-inequality.tolerance");
    String whose = view.say(given ? "spatial.finding.mark-given" : "spatial.finding.mark-ours");
    if (!isLikeTheStates(view, finding)) {
      return whose;
    }
    String states =
        view.say(
            "spatial.finding.states",
            STATES,
            index(view, LOWEST),
            index(view, HIGHEST),
            index(view, MEDIAN),
            index(view, finding.indexWithSelf()));
    return everyStateFails(view, finding)
        .map(fail -> String.join(" ", whose, fail, states))
        .orElse(String.join(" ", whose, states));
  }

  static Optional<String> everyStateFails(AuditView view, SpatialFinding finding) {
    return isLikeTheStates(view, finding) && finding.tolerance() <= ALL_FAIL_UP_TO
        ? Optional.of(view.say("spatial.finding.states-fail", STATES))
        : Optional.empty();
  }

  private static boolean isLikeTheStates(AuditView view, SpatialFinding finding) {
    return view.study().kind() == StudyKind.FUNDING
        && finding.basis() == SpatialFinding.Basis.FUNDING;
  }

  /** Says that every state would fail this study's pass mark; empty unless that is so. */
  static String statesFail(AuditView view, SpatialFinding finding) {
    boolean comparable =
        view.study().kind() == StudyKind.FUNDING && finding.basis() == SpatialFinding.Basis.FUNDING;
    return comparable && finding.tolerance() <= ALL_FAIL_UP_TO
        ? view.say("spatial.finding.states-fail", STATES)
        : "";
  }

  private static String index(AuditView view, double value) {
    return view.words().show(NumberStyle.INDEX, value);
  }
}
