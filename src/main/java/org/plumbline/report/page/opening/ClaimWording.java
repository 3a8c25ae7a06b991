package org.plumbline.report.page.opening;

import java.util.List;
import java.util.Map;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Words the strongest claims of the outvoted. */
final class ClaimWording {
  private final AuditView view;
  private final Words words;

  ClaimWording(AuditView view) {
    this.view = view;
    words = view.words();
  }

  /** The next side's claim is given too, as that is what the other side would answer. */
  String claims(LocalFinding found) {
    if (found.verdict() != Verdict.VIOLATED) {
      return words.say(
          found.verdict() == Verdict.HOLDS
              ? "opening.worst.no-claim"
              : "opening.worst.no-claim-found");
    }
    List<Map.Entry<String, Double>> sides =
        found.strengthBySide().entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .toList();
    String first =
        words.say(
            "opening.worst.claim",
            side(sides.get(0)),
            words.apart(NumberStyle.PERCENT, sides.get(0).getValue(), 0.5).first());
    return sides.size() < 2 || sides.get(1).getValue() == 0
        ? first
        : Statement.join(
            first,
            words.say(
                "opening.worst.next-claim",
                side(sides.get(1)),
                words.percent(sides.get(1).getValue())));
  }

  private String side(Map.Entry<String, Double> claim) {
    return words.say(
        view.study().units().votes().isEmpty() ? "opening.members" : "opening.voters",
        Names.clipped(claim.getKey()));
  }
}
