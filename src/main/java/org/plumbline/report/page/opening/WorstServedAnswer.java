package org.plumbline.report.page.opening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.Criteria;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.envy.EnvyFinding;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.criteria.parity.ParityFinding;
import org.plumbline.criteria.proportionality.ProportionalityFinding;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Who fares worst under the audited plan, and whether neutral plans would serve them better. */
final class WorstServedAnswer {
  /** A statement, and the section that it comes from. */
  private record Point(String anchor, String text, boolean adverse) {}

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
              case SCHOOLS -> Stream.of(scores(), mix(), crowding(), widestGap());
              case FUNDING -> Stream.of(widestGap(), scores(), mix());
              case ELECTIONS -> Stream.of(claims());
            })
            .flatMap(Optional::stream)
            .sorted(Comparator.comparing(point -> !point.adverse()))
            .toList();
    if (points.isEmpty()) {
      return Draft.of(
          Question.WORST, "verdicts", Statement.essential(words.say("opening.worst.unknown")));
    }
    List<Statement> statements =
        new ArrayList<>(List.of(Statement.essential(points.get(0).text())));
    if (points.get(0).anchor().equals("spatial-inequality")) {
      BorderGapWording.amongLarger(view).map(Statement::supporting).ifPresent(statements::add);
    }
    points.stream()
        .skip(1)
        .limit(1)
        .map(point -> Statement.detail(point.text()))
        .forEach(statements::add);
    return new Draft(Question.WORST, points.get(0).anchor(), statements);
  }

  /** Each group's average score; empty when no criterion that ran has them. */
  static Map<String, Double> meanScores(PlanAudit plan) {
    Map<String, Double> means = new LinkedHashMap<>();
    plan.finding(ProportionalityFinding.class)
        .ifPresent(found -> found.groups().forEach((name, group) -> means.put(name, group.mean())));
    plan.finding(EnvyFinding.class).ifPresent(found -> means.putAll(found.means()));
    return means;
  }

  private Optional<Point> scores() {
    Map<String, Double> means = meanScores(view.audited());
    if (means.size() < 2) {
      return Optional.empty();
    }
    String anchor =
        view.audited().finding(EnvyFinding.class).isPresent() ? "envy" : "proportionality";
    Map.Entry<String, Double> lowest =
        Collections.min(means.entrySet(), Map.Entry.comparingByValue());
    Map.Entry<String, Double> highest =
        Collections.max(means.entrySet(), Map.Entry.comparingByValue());
    double margin =
        Criteria.all().stream()
            .filter(each -> each.id().equals("envy"))
            .findFirst()
            .orElseThrow()
            .margin(view.study());
    Words.Pair shown = words.apart(NumberStyle.AMOUNT, lowest.getValue(), highest.getValue());
    if (shown.looksEqual() || highest.getValue() - lowest.getValue() <= margin) {
      return Optional.of(new Point(anchor, words.say("opening.worst.scores-level"), false));
    }
    Indicator own =
        new Indicator(
            "",
            NumberStyle.AMOUNT,
            Indicator.Aim.HIGHER,
            plan ->
                Stream.ofNullable(meanScores(plan).get(lowest.getKey()))
                    .mapToDouble(mean -> mean)
                    .findFirst());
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
    List<DistrictMeasures> sized = fullestFirst(view.audited());
    if (sized.isEmpty()) {
      return Optional.empty();
    }
    long crowded = sized.stream().filter(each -> use(each) > 1).count();
    String text =
        words.say(
            "opening.worst.crowding",
            crowded,
            Names.district(view, sized.get(0).id()),
            words.apart(NumberStyle.PERCENT, use(sized.get(0)), 1).first());
    return Optional.of(
        new Point("sizes", text, crowded > 0 || view.study().units().groups().isEmpty()));
  }

  /** The districts that have a capacity. */
  static List<DistrictMeasures> fullestFirst(PlanAudit plan) {
    return plan.measures().byDistrict().stream()
        .filter(each -> each.capacity().orElse(0) > 0)
        .sorted(Comparator.comparingDouble(WorstServedAnswer::use).reversed())
        .toList();
  }

  static double use(DistrictMeasures district) {
    return district.people() / district.capacity().orElseThrow();
  }

  private Optional<Point> widestGap() {
    return view.audited()
        .finding(SpatialFinding.class)
        .map(
            found ->
                BorderGap.widestFirst(found).stream()
                    .findFirst()
                    .map(
                        gap ->
                            new Point(
                                "spatial-inequality", BorderGapWording.widest(view, gap), true))
                    .orElse(
                        new Point("spatial-inequality", words.say("opening.worst.no-gap"), false)));
  }

  private Optional<Point> claims() {
    return view.audited()
        .finding(LocalFinding.class)
        .map(found -> new Point("local-fairness", new ClaimWording(view).claims(found), true));
  }
}
