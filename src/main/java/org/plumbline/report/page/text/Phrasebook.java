package org.plumbline.report.page.text;

import java.text.MessageFormat;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.model.Bundles;
import org.plumbline.model.StudyKind;

/**
 * The report's own patterns, for one kind of study. In them {@code [people]} and the like stand for
 * that kind's nouns, and {@code [People]} for the same with a capital.
 */
final class Phrasebook {
  private static final Pattern NOUN = Pattern.compile("\\[([A-Za-z]+)]");

  private final StudyKind kind;
  private final Locale language;
  private final Map<String, MessageFormat> formats = new HashMap<>();

  Phrasebook(StudyKind kind, Locale language) {
    this.kind = kind;
    this.language = language;
  }

  String fill(String key, Object[] arguments) {
    return formats.computeIfAbsent(key, this::compile).format(arguments);
  }

  private MessageFormat compile(String key) {
    String pattern =
        NOUN.matcher(Bundles.pattern(key, kind, language))
            .replaceAll(match -> Matcher.quoteReplacement(noun(match.group(1))));
    return new MessageFormat(pattern, language);
  }

  private String noun(String name) {
    String noun = Bundles.pattern("report.noun." + name.toLowerCase(Locale.ROOT), kind, language);
    return Character.isUpperCase(name.charAt(0))
        ? noun.substring(0, 1).toUpperCase(language) + noun.substring(1)
        : noun;
  }
}
