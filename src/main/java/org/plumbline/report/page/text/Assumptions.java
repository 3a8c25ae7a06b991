package org.plumbline.report.page.text;

import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;

/**
 * The sentences that stand beside the figures which rest on them. Each is absent from a study that
 * has no such figure.
 */
public record Assumptions(Study study, Words words) {
  /** That every resident child attends the zoned school. */
  public Optional<String> attendance() {
    return when(study.kind() == StudyKind.SCHOOLS, words.say("measures.assumed.attendance"));
  }

  /** What a score is, or that the study does not say. */
  public Optional<String> scoreMeaning() {
    return when(study.hasValues(), named("score", study.settings().report().valueName()));
  }

  /** That scores stay with their sites when people move. */
  public Optional<String> scoresStay() {
    return when(study.hasValues(), words.say("measures.assumed.scores-stay"));
  }

  /** Which money follows people who are moved. */
  public Optional<String> funding() {
    boolean ofSites = study.sites().stream().anyMatch(site -> site.funding().orElse(0) > 0);
    boolean ofUnits =
        IntStream.range(0, study.units().count()).anyMatch(unit -> study.units().funding(unit) > 0);
    String owner = !ofSites ? "units" : ofUnits ? "both" : "sites";
    return when(ofSites || ofUnits, words.say("measures.assumed.funding-of-" + owner));
  }

  /** That sums have no sign because the study names no currency. */
  public Optional<String> currency() {
    return when(
        study.hasFunding() && study.settings().report().currency().isEmpty(),
        words.say("measures.assumed.currency"));
  }

  /** Which election the votes are from, or that the study does not say. */
  public Optional<String> election() {
    return when(
        !study.units().votes().isEmpty(), named("election", study.settings().report().votesName()));
  }

  private String named(String what, Optional<String> name) {
    return name.map(given -> words.say("measures.assumed." + what, given))
        .orElseGet(() -> words.say("measures.assumed." + what + "-unnamed"));
  }

  private static Optional<String> when(boolean applies, String sentence) {
    return applies ? Optional.of(sentence) : Optional.empty();
  }
}
