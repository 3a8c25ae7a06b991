package org.plumbline.criteria.local;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.common.StudyVariant;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/**
 * The audited plan's finding where a deviating group needs a larger majority. A corridor is audited
 * again, exactly. On a map the groups already found are tried, which can show a violation but,
 * where none is left, proves nothing unless the bounds do.
 */
final class BetaSensitivity {
  private static final double[] BETAS = {0.55, 0.6};

  private BetaSensitivity() {}

  static List<SensitivityTrial> trials(
      Study study, LocalFinding finding, Criterion criterion, Workers workers) {
    DoubleStream betas = Arrays.stream(BETAS).filter(beta -> beta != finding.beta());
    if (study.geography().corridor().isEmpty()) {
      return betas
          .mapToObj(
              beta -> new SensitivityTrial(SensitivityTrial.Setting.BETA, beta, at(finding, beta)))
          .toList();
    }
    return StudyVariant.tryAll(
        betas.mapToObj(
            beta ->
                new StudyVariant(
                    SensitivityTrial.Setting.BETA,
                    beta,
                    study.with(study.sites(), study.settings().withBeta(beta)))),
        criterion,
        workers);
  }

  private static LocalFinding at(LocalFinding found, double beta) {
    DeviationRules rules =
        new DeviationRules(
            found.idealSize(), found.epsilon(), beta, found.minCompactness().orElse(0));
    List<LocalFinding.DeviatingGroup> groups =
        found.groups().stream()
            .filter(group -> rules.deviates(group.unhappy(), group.people()))
            .toList();
    // No candidate has more unhappy people than its side's bound times the largest size.
    List<String> cleared =
        found.boundBySide().entrySet().stream()
            .filter(
                side ->
                    (beta > found.beta() && found.clearedSides().contains(side.getKey()))
                        || !rules.deviates(side.getValue() * rules.maxPeople(), rules.maxPeople()))
            .map(Map.Entry::getKey)
            .toList();
    Verdict unchallenged =
        cleared.size() == found.boundBySide().size() ? Verdict.HOLDS : Verdict.UNDECIDED;
    return new LocalFinding(
        groups.isEmpty() ? unchallenged : Verdict.VIOLATED,
        found.strength(),
        found.strengthBySide(),
        found.boundBySide(),
        cleared,
        found.epsilon(),
        beta,
        found.idealSize(),
        found.minCompactness(),
        found.exact(),
        found.unhappyShare(),
        found.winners(),
        groups,
        found.layer());
  }
}
