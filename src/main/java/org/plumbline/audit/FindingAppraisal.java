package org.plumbline.audit;

import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Comparison;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.criteria.Verdict;

/**
 * How far one of the audited plan's findings can be pressed: how its headline figure compares with
 * other plans', and whether its verdict survives other settings.
 *
 * @param margin the difference within which two headline figures are the same
 * @param againstBaseline absent when the audited plan is the baseline
 * @param againstNeutral against the neutral plans that have the figure; absent when none has
 * @param sensitivity absent when yardsticks are not computed; empty where no setting is varied
 */
public record FindingAppraisal(
    double margin,
    Optional<Comparison> againstBaseline,
    Optional<Comparison> againstNeutral,
    Optional<List<SensitivityTrial>> sensitivity) {

  /** The trials whose verdict is not this one. The finding is robust when there are none. */
  public List<SensitivityTrial> differingFrom(Verdict verdict) {
    return sensitivity.stream()
        .flatMap(List::stream)
        .filter(trial -> trial.verdict() != verdict)
        .toList();
  }
}
