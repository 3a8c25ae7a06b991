package org.plumbline.report.page.complaint;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.audit.complaint.MoversFunding;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** A complaint's claim, with the facts without which it would mislead. */
public final class ComplaintClaim {
  private final AuditView view;
  private final Words words;
  private final Complaint complaint;
  private final ComplaintFigures figures;

  public ComplaintClaim(AuditView view, Complaint complaint) {
    this.view = view;
    this.complaint = complaint;
    words = view.words();
    figures = new ComplaintFigures(view, complaint);
  }

  public String text() {
    return Stream.of(
            Optional.of(words.say(complaint.claim())),
            moversFunding(),
            headCount(),
            overallAmount(),
            neighboursSize(),
            slightGain())
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  private Optional<String> moversFunding() {
    return MoversFunding.of(complaint)
        .map(
            funding ->
                words.say(
                    funding.rises() ? "complaint.movers.gain" : "complaint.movers.funding",
                    words.money(funding.before()),
                    words.money(funding.after())));
  }

  /** A share of one district may be a handful of people. */
  private Optional<String> headCount() {
    if (figures.value("district_share").isEmpty()
        || complaint.grounds() != Complaint.Grounds.VIOLATION) {
      return Optional.empty();
    }
    return exactDistricts()
        .filter(district -> district.id().equals(complaint.districts().get(0)))
        .findFirst()
        .map(
            district ->
                words.say(
                    "complaint.head-count",
                    view.districtName(district.id()),
                    words.count(district.groups().getOrDefault(complaint.group(), 0.0)),
                    words.count(district.groups().values().stream().mapToDouble(n -> n).sum())));
  }

  /** A district below its neighbours may still be above most others. */
  private Optional<String> overallAmount() {
    return figures
        .value("amount")
        .flatMap(
            own ->
                view.audited()
                    .finding(SpatialFinding.class)
                    .map(finding -> overallAmount(own, finding.overallAmount())));
  }

  private String overallAmount(double own, double overall) {
    Words.Pair shown =
        words.apart(
            view.study().hasFunding() ? NumberStyle.MONEY : NumberStyle.AMOUNT, own, overall);
    String side = shown.looksEqual() ? "level" : own > overall ? "above" : "below";
    return words.say("complaint.overall." + side, shown.second());
  }

  private Optional<String> neighboursSize() {
    if (figures.value("neighbours_amount").isEmpty()) {
      return Optional.empty();
    }
    List<String> neighbours = complaint.districts().stream().skip(1).toList();
    double people =
        exactDistricts()
            .filter(district -> neighbours.contains(district.id()))
            .mapToDouble(DistrictMeasures::people)
            .sum();
    return Optional.of(
            words.say(
                "complaint.sizes",
                words.count(complaint.affected()),
                neighbours.size(),
                words.count(people)))
        .filter(sentence -> people > 0);
  }

  /** Only where the claim itself cites the remedy. */
  private Optional<String> slightGain() {
    return RemedyGain.withinMargin(complaint)
        .filter(gain -> complaint.claim().key().contains(".remedy"))
        .map(gain -> words.say("complaint.slight"));
  }

  /** None where counts are withheld, since a sum of the rest would be wrong. */
  private Stream<DistrictMeasures> exactDistricts() {
    return view.study().settings().withholdsSmallCounts()
        ? Stream.empty()
        : view.audited().measures().byDistrict().stream();
  }
}
