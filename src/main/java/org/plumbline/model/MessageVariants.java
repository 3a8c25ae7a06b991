package org.plumbline.model;

import com.ibm.icu.text.MessagePattern.ArgType;
import com.ibm.icu.text.MessagePatternUtil.ArgNode;
import com.ibm.icu.text.MessagePatternUtil.MessageNode;
import com.ibm.icu.text.MessagePatternUtil.VariantNode;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.text.PluralRules.PluralType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Picks the wording that a pattern's {@code plural}, {@code select} or {@code choice} gives. */
final class MessageVariants {
  private static final String OTHER = "other";

  private MessageVariants() {}

  /** An exact match such as {@code =1}; else the language's category, such as {@code few}. */
  static MessageNode plural(ArgNode blank, double count, Supplier<Locale> language) {
    return first(
            blank, variant -> variant.isSelectorNumeric() && variant.getSelectorValue() == count)
        .orElseGet(() -> select(blank, category(blank, count, language)));
  }

  static MessageNode select(ArgNode blank, String keyword) {
    // ICU refuses to parse a pattern without "other".
    return first(blank, variant -> variant.getSelector().equals(keyword))
        .or(() -> first(blank, variant -> variant.getSelector().equals(OTHER)))
        .orElseThrow();
  }

  /** The last range that the value reaches, or the first. */
  static MessageNode choice(ArgNode blank, double value) {
    List<VariantNode> ranges = blank.getComplexStyle().getVariants();
    VariantNode chosen = ranges.get(0);
    for (VariantNode range : ranges) {
      double start = range.getSelectorValue();
      if (range.getSelector().equals("<") ? value > start : value >= start) {
        chosen = range;
      }
    }
    return chosen.getMessage();
  }

  /** Loads the plural rules only for a pattern that names a category. */
  private static String category(ArgNode blank, double count, Supplier<Locale> language) {
    if (first(
            blank, variant -> !variant.isSelectorNumeric() && !variant.getSelector().equals(OTHER))
        .isEmpty()) {
      return OTHER;
    }
    PluralType type =
        blank.getArgType() == ArgType.PLURAL ? PluralType.CARDINAL : PluralType.ORDINAL;
    return PluralRules.forLocale(language.get(), type)
        .select(count - blank.getComplexStyle().getOffset());
  }

  private static Optional<MessageNode> first(ArgNode blank, Predicate<VariantNode> test) {
    return blank.getComplexStyle().getVariants().stream()
        .filter(test)
        .findFirst()
        .map(VariantNode::getMessage);
  }
}
