package org.plumbline.report.page.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.plumbline.criteria.SensitivityTrial;

/** Names the other settings that a finding or a complaint was tried under. */
public record TrialWording(Words words) {
  /** Values of one setting share its name: "a travel limit of 1 km or 2 km". */
  public String settings(List<SensitivityTrial> trials) {
    return trials.stream()
        .collect(
            Collectors.groupingBy(
                SensitivityTrial::setting,
                LinkedHashMap::new,
                Collectors.mapping(this::value, Collectors.toList())))
        .entrySet()
        .stream()
        .map(
            each ->
                words.say(
                    "measures.trial." + each.getKey().name().toLowerCase(Locale.ROOT),
                    joined("measures.trial.or", each.getValue())))
        .collect(
            Collectors.collectingAndThen(
                Collectors.toList(), each -> joined("measures.trial.or-with", each)));
  }

  private String joined(String key, List<String> choices) {
    return choices.stream().reduce((first, second) -> words.say(key, first, second)).orElseThrow();
  }

  private String value(SensitivityTrial trial) {
    return switch (trial.setting()) {
      case REACH -> words.show(NumberStyle.TRAVEL, ((Number) trial.value()).doubleValue());
      case BETA -> words.exact(NumberStyle.PERCENT, ((Number) trial.value()).doubleValue());
      case VALUE_SCALE -> words.say("measures.trial.value_scale." + trial.value());
      default -> words.say("report.quoted", trial.value());
    };
  }
}
