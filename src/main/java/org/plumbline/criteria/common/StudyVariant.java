package org.plumbline.criteria.common;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.criteria.Verdict;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** The study with one setting changed, for a {@link SensitivityTrial}. */
public record StudyVariant(SensitivityTrial.Setting setting, Object value, Study study) {
  private static final double[] REACH_FACTORS = {0.5, 0.75, 1.5, 2};

  /** Shorter and longer reaches; none where the study has no travel. */
  public static Stream<StudyVariant> ofReach(PlanContext audited) {
    Study study = audited.study();
    return audited.reach().stream()
        .filter(reach -> reach > 0)
        .flatMap(reach -> Arrays.stream(REACH_FACTORS).map(factor -> factor * reach))
        .mapToObj(
            reach ->
                new StudyVariant(
                    SensitivityTrial.Setting.REACH,
                    reach,
                    study.with(study.sites(), study.settings().withReach(reach))));
  }

  /**
   * The open sites' values as ranks from 1, in which ties share their mean rank; then less the
   * lowest of them; then each of the sites' other values. The sites must have values.
   */
  public static Stream<StudyVariant> ofValues(PlanContext audited) {
    Study study = audited.study();
    double[] open =
        Arrays.stream(audited.sites())
            .mapToDouble(site -> value(study.sites().get(site)))
            .sorted()
            .toArray();
    Stream<StudyVariant> rescaled =
        Stream.of(
            revalued(
                study,
                SensitivityTrial.Setting.VALUE_SCALE,
                SensitivityTrial.RANKS,
                site -> rank(value(site), open)),
            revalued(
                study,
                SensitivityTrial.Setting.VALUE_SCALE,
                SensitivityTrial.SHIFTED,
                site -> Math.max(0, value(site) - open[0])));
    Stream<StudyVariant> others =
        study.sites().get(audited.sites()[0]).otherValues().keySet().stream()
            .map(
                name ->
                    revalued(
                        study,
                        SensitivityTrial.Setting.OTHER_VALUES,
                        name,
                        site -> site.otherValues().getOrDefault(name, 0.0)));
    return Stream.concat(rescaled, others);
  }

  /** Evaluates the audited plan under each variant, leaving out those that cannot be measured. */
  public static List<SensitivityTrial> tryAll(
      Stream<StudyVariant> variants, Criterion criterion, Workers workers) {
    // One at a time, since a long reach makes each trial's flows large.
    return variants
        .filter(variant -> criterion.missingInput(variant.study()).isEmpty())
        .map(variant -> variant.tryOn(criterion, workers))
        .filter(trial -> trial.verdict() != Verdict.NOT_APPLICABLE)
        .toList();
  }

  private SensitivityTrial tryOn(Criterion criterion, Workers workers) {
    PlanContext context = new PlanContext(study, study.audited());
    return new SensitivityTrial(setting, value, criterion.evaluator(context, workers).finding());
  }

  private static StudyVariant revalued(
      Study study, SensitivityTrial.Setting setting, String name, ToDoubleFunction<Site> value) {
    List<Site> sites =
        study.sites().stream().map(site -> site.withValue(value.applyAsDouble(site))).toList();
    return new StudyVariant(setting, name, study.with(sites, study.settings()));
  }

  private static double value(Site site) {
    return site.value().orElseThrow();
  }

  private static double rank(double value, double[] all) {
    long below = Arrays.stream(all).filter(other -> other < value).count();
    long equal = Arrays.stream(all).filter(other -> other == value).count();
    return below + (equal + 1) / 2.0;
  }
}
