package org.plumbline.report.page.opening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.criteria.envy.EnvyFinding;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.criteria.parity.ParityFinding;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.report.page.finding.BorderGap;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Who fares worst under the audited plan, and whether neutral plans would serve them better. */
final class WorstServedAnswer {
  /** What is said of one figure, the main thing first, and the section that it comes from. */
  private record Point(String anchor, List<Statement> statements, boolean adverse) {
    Point(String anchor, String text, boolean adverse) {
      this(anchor, List.of(Statement.essential(text)), adverse);
    }
  }

  private final AuditView view;
  private final Words words;

  WorstServedAnswer(AuditView view) {
    this.view = view;
    words = view.words();
  }

  /** The draft's anchor is the id of the criterion that it leads with, if it leads with one. */
  Draft draft() {
    List<Point> points =
        (switch (view.study().kind()) {
              case SCHOOLS -> Stream.of(scores(), mix(), crowding(), widestGap(), travel());
              case FUNDING -> Stream.of(widestGap(), scores(), mix());
              case ELECTIONS -> Stream.of(seats(), claims());
            })
            .flatMap(Optional::stream)
            .sorted(Comparator.comparing(point -> !point.adverse()))
            .toList();
    if (points.isEmpty()) {
      return Draft.of(
          Question.WORST, "verdicts", Statement.essential(words.say("opening.worst.unknown")));
    }
    List<Statement> statements = new ArrayList<>(points.get(0).statements());
    points.stream()
        .skip(1)
        .limit(1)
        .map(point -> new Statement(Statement.Weight.DETAIL, point.statements().get(0).wordings()))
        .forEach(statements::add);

    return new Draft(Question.WORST, points.get(0).anchor(), statements);
  }

  private Optional<Point> scores() {
    Map<String, Double> means = GroupScore.means(view.audited());
    if (means.size() < 2) {
      return Optional.empty();
    }
    String anchor =
        view.audited().finding(EnvyFinding.class).isPresent() ? "envy" : "proportionality";
    Map.Entry<String, Double> lowest =
        Collections.min(means.entrySet(), Map.Entry.comparingByValue());
    Map.Entry<String, Double> highest =
        Collections.max(means.entrySet(), Map.Entry.comparingByValue());
    double margin = GroupScore.margin(view.study());

    Words.Pair shown = words.apart(NumberStyle.AMOUNT, lowest.getValue(), highest.getValue());
    if (shown.looksEqual() || highest.getValue() - lowest.getValue() <= margin) {
      return Optional.of(new Point(anchor, words.say("opening.worst.scores-level"), false));
    }
    Indicator own = GroupScore.of(lowest.getKey());

    String gap =
        words.say(
            "opening.worst.scores",
            Names.clipped(lowest.getKey()),
            new OtherPlans(view).sinceBaseline(own, margin, shown.first()),
            Names.clipped(highest.getKey()),
            shown.second());
    return Optional.of(
        new Point(
            anchor,
            Statement.join(gap, new OtherPlans(view).againstNeutral("score", own, margin)),
            true));
  }

  private Optional<Point> mix() {
    FindingAppraisal appraisal = view.audit().appraisals().get("parity");
    if (appraisal == null) {
      return Optional.empty();
    }
    return view.audited().finding(ParityFinding.class).map(found -> mix(found, appraisal.margin()));
  }

  private Point mix(ParityFinding found, double margin) {
    if (found.beyondTolerance() == 0) {
      return new Point("parity", words.say("opening.worst.mix-even"), false);
    }
    Indicator gap =
        new Indicator(
            "",
            NumberStyle.FINE_PERCENT,
            Indicator.Aim.LOWER,
            plan ->
                plan.finding(ParityFinding.class).stream()
                    .mapToDouble(ParityFinding::gap)
                    .findFirst());
    String uneven =
        words.say(
            "opening.worst.mix",
            found.beyondTolerance(),
            found.districts().size(),
            words.exact(NumberStyle.COUNT, 100 * found.tolerance()));
    return new Point(
        "parity",
        Statement.join(uneven, new OtherPlans(view).againstNeutral("mix", gap, margin)),
        true);
  }

  private Optional<Point> crowding() {
    boolean adverse =
        Crowding.crowded(view.audited()) > 0 || view.study().units().groups().isEmpty();
    return new Crowding(view).sentences().map(text -> new Point("sizes", text, adverse));
  }

  private Optional<Point> widestGap() {
    return view.audited()
        .finding(SpatialFinding.class)
        .map(
            found ->
                BorderGap.widestFirst(found).stream()
                    .findFirst()
                    .map(gap -> BorderGapWording.statements(view, found, gap))
                    .map(statements -> new Point("spatial-inequality", statements, true))
                    .orElse(
                        new Point("spatial-inequality", words.say("opening.worst.no-gap"), false)));
  }

  /** Someone always travels farthest, so this leads only where nothing else was measured. */
  private Optional<Point> travel() {
    return new LongestTrips(view).sentence().map(text -> new Point("sizes", text, false));
  }

  /** Nearly every map leaves someone a claim, so the neutral maps' answer comes first. */
  private Optional<Point> seats() {
    return SeatsAnswer.of(view)
        .flatMap(SeatsAnswer::worseOff)
        .map(text -> new Point("votes", text, true));
  }

  private Optional<Point> claims() {
    return view.audited()
        .finding(LocalFinding.class)
        .map(found -> new Point("local-fairness", new ClaimWording(view).claims(found), true));
  }
}
