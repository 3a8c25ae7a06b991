package org.plumbline.audit.privacy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.audit.Audit;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.measures.Measures;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.measures.ensemble.Ensemble;
import org.plumbline.model.Message;
import org.plumbline.model.Study;
import org.plumbline.model.Warning;

/**
 * The one step between an audit and its public files, which rounds and withholds figures as {@code
 * docs/publishing.md} states. The copy still refers to the study and to the allocations, which hold
 * units' counts.
 */
public final class PublicAudit {
  private final Audit exact;
  private final Study study;
  private final Precision precision;

  private PublicAudit(Audit exact) {
    this.exact = exact;
    study = exact.study();
    precision = new Precision(study.settings().minCount());
  }

  /** The audit itself, unless its study withholds small counts. */
  public static Audit of(Audit exact) {
    return exact.study().settings().withholdsSmallCounts() ? new PublicAudit(exact).audit() : exact;
  }

  /** An exact share of everyone that a page works out for itself, as it may be published. */
  public static double share(Study study, double exact) {
    if (!study.settings().withholdsSmallCounts()) {
      return exact;
    }
    double everyone =
        study.audited().assignment().placed().mapToDouble(study.units()::people).sum();
    return new Precision(study.settings().minCount()).share(exact, everyone);
  }

  private Audit audit() {
    List<PlanAudit> plans = exact.plans().stream().map(this::plan).toList();
    List<FiledComplaint> complaints = new PublicComplaints(exact, precision).complaints(plans);
    return copy(exact)
        .with("study", study)
        .with("plans", plans)
        .with("appraisals", appraisals())
        .with("complaints", complaints)
        .with("closures", exact.closures().flatMap(new PublicClosures(study, precision)::of))
        .with("ensemble", exact.ensemble().map(this::ensemble))
        .with("warnings", warnings(exact.complaints().size() - complaints.size()))
        .build();
  }

  private PlanAudit plan(PlanAudit plan) {
    double everyone = plan.measures().people();
    Measures measures = new PublicMeasures(study, precision, plan).measures();
    return copy(plan)
        .with("moved", precision.share(plan.moved(), everyone))
        .with(
            "movedFromBaseline",
            plan.movedFromBaseline().stream()
                .map(share -> precision.share(share, everyone))
                .findFirst())
        .with("measures", measures)
        .with("findings", new PublicFindings(study.units(), precision, plan).findings())
        .with(
            "computed",
            plan.computed()
                .map(
                    each ->
                        new PublicComputedPlan(precision, measures, groupSizes())
                            .of(each, everyone)))
        .with("change", plan.change().map(this::change))
        .with("changeFromAudited", plan.changeFromAudited().map(this::change))
        .build();
  }

  /** Each group's members whom both the baseline and the audited plan place. */
  private Map<String, Double> groupSizes() {
    return exact.audited().change().stream()
        .flatMap(change -> change.byGroup().entrySet().stream())
        .collect(Collectors.toMap(Map.Entry::getKey, group -> group.getValue().members()));
  }

  private PlanChange change(PlanChange change) {
    return new PublicChange(study, precision, change).change();
  }

  private Map<String, FindingAppraisal> appraisals() {
    Map<String, FindingAppraisal> shown = new LinkedHashMap<>();
    exact
        .appraisals()
        .forEach((criterion, appraisal) -> shown.put(criterion, appraisal(appraisal)));
    return shown;
  }

  private FindingAppraisal appraisal(FindingAppraisal appraisal) {
    Optional<List<SensitivityTrial>> trials =
        appraisal.sensitivity().map(all -> all.stream().map(this::trial).toList());
    return copy(appraisal).with("sensitivity", trials).build();
  }

  private SensitivityTrial trial(SensitivityTrial trial) {
    return new SensitivityTrial(
        trial.setting(),
        trialValue(study, trial.setting(), trial.value()),
        new PublicFindings(study.units(), precision, exact.audited()).finding(trial.finding()));
  }

  /** A reach that the study does not set comes from a percentile of the trips. */
  static Object trialValue(Study study, SensitivityTrial.Setting setting, Object value) {
    boolean isPercentile =
        setting == SensitivityTrial.Setting.REACH && study.settings().reach().isEmpty();
    return isPercentile && value instanceof Double reach ? Precision.percentile(reach) : value;
  }

  /** The sampled plans are not published, so only the given plans' own figures are rounded. */
  private Ensemble ensemble(Ensemble ensemble) {
    List<Ensemble.Statistic> statistics =
        ensemble.statistics().stream()
            .map(
                each ->
                    copy(each)
                        .with("spread", each.spread())
                        .with("histogram", each.histogram())
                        .build())
            .toList();
    return copy(ensemble)
        .with("statistics", statistics)
        .with("sizeTolerance", ensemble.sizeTolerance())
        .with("sortedShares", ensemble.sortedShares())
        .with("planShares", ensemble.planShares())
        .build();
  }

  private List<Warning> warnings(int complaintsWithheld) {
    List<Warning> warnings = new ArrayList<>();
    exact.warnings().forEach(warning -> warnings.add(copy(warning).build()));
    if (complaintsWithheld > 0) {
      warnings.add(
          new Warning(
              "complaints-withheld",
              Message.of("privacy.complaints-withheld", complaintsWithheld, precision.minCount())));
    }
    return List.copyOf(warnings);
  }

  private <R> RoundedCopy<R> copy(R record) {
    return new RoundedCopy<>(precision, record);
  }
}
