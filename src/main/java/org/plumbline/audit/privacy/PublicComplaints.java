package org.plumbline.audit.privacy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.audit.Audit;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.complaint.ComplaintAppraisal.Trial;
import org.plumbline.audit.complaint.ComplaintTable;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.model.Message;
import org.plumbline.model.Site;

/** The complaints that may be published, with their claims and figures rounded. */
final class PublicComplaints {
  /** Settings, and a count that is not of people. */
  private static final Set<String> EXACT =
      Set.of(
          "tolerance",
          "districts_beyond",
          "ideal_size",
          "needed",
          "min_compactness",
          "least_ratio");

  private static final String DISTRICT_SHARE = "district_share";

  private final Audit audit;
  private final Precision precision;
  private final DistrictCounts counts;

  PublicComplaints(Audit audit, Precision precision) {
    this.audit = audit;
    this.precision = precision;
    counts = new DistrictCounts(precision, audit.audited().measures());
  }

  /** Takes the plans as they are published. */
  List<FiledComplaint> complaints(List<PlanAudit> plans) {
    PublicBurden burden = new PublicBurden(audit.study(), precision, plans);
    return audit.complaints().stream()
        .filter(filed -> !precision.isSmall(filed.complaint().affected()))
        .map(this::filed)
        .flatMap(
            filed ->
                filed.complaint().grounds() == Complaint.Grounds.BURDEN
                    ? burden.restate(filed).stream()
                    : Stream.of(filed))
        .toList();
  }

  /** The table's counts are exact, so it is always private. */
  private FiledComplaint filed(FiledComplaint exact) {
    Optional<List<Trial>> trials =
        exact.appraisal().sensitivity().map(all -> all.stream().map(this::trial).toList());
    return new RoundedCopy<>(precision, exact)
        .with("complaint", complaint(exact.complaint()))
        .with(
            "appraisal",
            new RoundedCopy<>(precision, exact.appraisal()).with("sensitivity", trials).build())
        .with("table", new ComplaintTable(exact.table().header(), List.of(), true))
        .build();
  }

  private Trial trial(Trial exact) {
    return new Trial(
        exact.setting(),
        PublicAudit.trialValue(audit.study(), exact.setting(), exact.value()),
        exact.stands());
  }

  private Complaint complaint(Complaint exact) {
    Map<ComplaintFigure, Double> figures = new LinkedHashMap<>();
    exact
        .figures()
        .forEach(
            (figure, value) ->
                shown(exact, figure, value).ifPresent(it -> figures.put(figure, it)));
    return new RoundedCopy<>(precision, exact)
        .with("figures", figures)
        .with("claim", claim(exact))
        .build();
  }

  private OptionalDouble shown(Complaint exact, ComplaintFigure figure, double value) {
    if (EXACT.contains(figure.key())) {
      return OptionalDouble.of(value);
    }
    if (figure.key().endsWith("named_mean")
        && exact.districts().stream()
            .noneMatch(id -> counts.groups(id).containsKey(exact.group()))) {
      return OptionalDouble.empty();
    }
    if (figure.key().equals(DISTRICT_SHARE)) {
      return districtShare(exact, value);
    }
    return OptionalDouble.of(
        figure.format() == ComplaintFigure.Format.COUNT
            ? precision.count(value)
            : Precision.figure(value));
  }

  private OptionalDouble districtShare(Complaint exact, double share) {
    String district = exact.districts().get(0);
    return counts.isSmall(district, share) ? OptionalDouble.empty() : counts.share(district, share);
  }

  private Message claim(Complaint exact) {
    Message claim = new RoundedCopy<>(precision, exact).build().claim();
    Double share = figure(exact, DISTRICT_SHARE).filter(claim.arguments()::contains).orElse(null);
    if (share == null) {
      return claim;
    }
    OptionalDouble shown = districtShare(exact, share);
    return shown.isPresent()
        ? new Message(
            claim.key(),
            claim.arguments().stream()
                .map(each -> each.equals(share) ? shown.getAsDouble() : each)
                .toList())
        : fewInDistrict(exact);
  }

  private Message fewInDistrict(Complaint exact) {
    Site site =
        audit.study().sites().stream()
            .filter(each -> each.id().equals(exact.districts().get(0)))
            .findFirst()
            .orElseThrow();
    return Message.of(
        "privacy.claim.few",
        exact.group(),
        figure(exact, "overall_share").orElseThrow(),
        precision.minCount(),
        site.name());
  }

  private static Optional<Double> figure(Complaint complaint, String key) {
    return complaint.figures().entrySet().stream()
        .filter(figure -> figure.getKey().key().equals(key))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
