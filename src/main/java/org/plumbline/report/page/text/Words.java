package org.plumbline.report.page.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.criteria.Bound;
import org.plumbline.model.Message;
import org.plumbline.model.MessageFormatter;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Tolerance;

/** Words one study's report in one language. Not for use from several threads. */
public final class Words {
  private static final int MOST_EXTRA_PLACES = 2;

  /** Two numbers, written finely enough to be told apart where that is reasonable. */
  public record Pair(String first, String second) {
    public boolean looksEqual() {
      return first.equals(second);
    }
  }

  private final Locale language;
  private final MessageFormatter formatter;
  private final TravelUnit travelUnit;
  private final CurrencySign currency;
  private final Numbers numbers;

  /** With no currency, and trips in kilometres or else in a travel table's unit. */
  public Words(Locale language, StudyKind kind, boolean kilometres) {
    this(language, kind, kilometres ? TravelUnit.KILOMETRES : TravelUnit.TABLE, CurrencySign.NONE);
  }

  Words(Locale language, StudyKind kind, TravelUnit travelUnit, CurrencySign currency) {
    this.language = language;
    this.travelUnit = travelUnit;
    this.currency = currency;
    formatter = new MessageFormatter(language, kind, currency::around);
    numbers = new Numbers(language);
  }

  public static Words of(Study study, Locale language) {
    return new Words(
        language, study.kind(), TravelUnit.of(study), CurrencySign.of(study, language));
  }

  public Locale language() {
    return language;
  }

  /** An argument is a string, a number or a message. */
  public String say(String key, Object... arguments) {
    return formatter.format(key, arguments);
  }

  /** What the study's author can do about a message. It may name study keys and ids. */
  public Optional<String> advice(Message message) {
    return formatter.advice(message);
  }

  /** The message as readers see it, without its advice. */
  public String say(Message message) {
    return formatter.format(message.key(), message.arguments().toArray());
  }

  /** "A", "A and B", or "A, B and C". */
  public String list(List<String> items) {
    return formatter.list(items);
  }

  /** The same, cut short with "and 12 more". */
  public String list(List<String> items, int most) {
    if (items.size() <= most + 1) {
      return list(items);
    }
    List<String> shown = new ArrayList<>(items.subList(0, most));
    shown.add(say("report.list.more", items.size() - most));
    return list(shown);
  }

  /** A label of ours, without the capital that it has when it stands alone. */
  public String inSentence(String label) {
    return label.substring(0, 1).toLowerCase(language) + label.substring(1);
  }

  public String count(double value) {
    return show(NumberStyle.COUNT, value);
  }

  public String percent(double share) {
    return show(NumberStyle.PERCENT, share);
  }

  /** A share in a sentence: to a tenth of a per cent only when it is small. */
  public String share(double share) {
    return show(NumberStyle.forShare(share), share);
  }

  public String amount(double value) {
    return show(NumberStyle.AMOUNT, value);
  }

  public String money(double value) {
    return show(NumberStyle.MONEY, value);
  }

  /** What a figure of this style is multiplied by to be shown. */
  public double factor(NumberStyle style) {
    return style == NumberStyle.TRAVEL ? travelUnit.factor() : 1;
  }

  /** Rounds for a reader, but never turns some into none, or nearly all into all. */
  public String show(NumberStyle style, double value) {
    int places = places(style, value);
    if (style.isPercent() || style == NumberStyle.COUNT) {
      double least = style.step(value);
      if (value > Tolerance.FIGURE && value < least / 2) {
        return say("report.number.under", numbers.fixed(style, least, places));
      }
      if (style.isPercent() && value < 1 - Tolerance.FIGURE && value >= 1 - least / 2) {
        return say("report.number.over", numbers.fixed(style, 1 - least, places));
      }
    }
    return fixed(style, value, places);
  }

  public Pair apart(NumberStyle style, double first, double second) {
    int usual = places(style, Math.max(Math.abs(first), Math.abs(second)));
    int most = usual + (style == NumberStyle.COUNT ? 0 : MOST_EXTRA_PLACES);
    for (int places = usual; places <= most; places++) {
      Pair pair = new Pair(fixed(style, first, places), fixed(style, second, places));
      if (!pair.looksEqual()) {
        return pair;
      }
    }
    return new Pair(show(style, first), show(style, first));
  }

  /** A proven limit, rounded outward so that what is said of it stays true. */
  public String limit(NumberStyle style, Bound bound) {
    return bound.side() == Bound.Side.LOWER
        ? atLeast(style, bound.value())
        : atMost(style, bound.value());
  }

  public String atLeast(NumberStyle style, double value) {
    return inSteps(style, value, steps -> Math.floor(steps + Tolerance.FIGURE));
  }

  public String atMost(NumberStyle style, double value) {
    return inSteps(style, value, steps -> Math.ceil(steps - Tolerance.FIGURE));
  }

  /** Writes a column of amounts to the same places, and whole ones as whole. */
  public DoubleFunction<String> column(NumberStyle style, double[] values) {
    if ((style != NumberStyle.AMOUNT && style != NumberStyle.MONEY) || values.length == 0) {
      return value -> show(style, value);
    }
    double middle = Arrays.stream(values).map(Math::abs).sorted().toArray()[values.length / 2];
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    if (middle == 0 && !whole) {
      return value -> show(style, value);
    }
    return value -> fixed(style, value, whole ? 0 : style.places(middle));
  }

  /** A rise in a score, in few enough digits for a small cell. */
  public String gain(double amount) {
    int places = Math.max(0, NumberStyle.AMOUNT.places(amount) - 1);
    return say("report.number.gain", numbers.fixed(NumberStyle.AMOUNT, amount, places));
  }

  /** A setting or an axis's tick: a round number that needs no trailing zeros. */
  public String exact(NumberStyle style, double value) {
    String digits = numbers.shortest(style, value * factor(style));
    return style == NumberStyle.MONEY ? currency.around(digits) : digits;
  }

  /** A difference between two shares, without its sign, as a number of percentage points. */
  public String points(double difference) {
    return numbers.fixed(NumberStyle.AMOUNT, Math.abs(100 * difference), 1);
  }

  public String travelUnit() {
    return say(travelUnit.key());
  }

  private String inSteps(NumberStyle style, double value, DoubleUnaryOperator round) {
    double step = style.step(value * factor(style)) / factor(style);
    return fixed(style, round.applyAsDouble(value / step) * step, places(style, value));
  }

  private int places(NumberStyle style, double value) {
    return style.places(value * factor(style));
  }

  private String fixed(NumberStyle style, double value, int places) {
    String digits = numbers.fixed(style, value * factor(style), places);
    return switch (style) {
      case TRAVEL -> say("report.number.with-unit", digits, travelUnit());
      case MONEY -> currency.around(digits);
      default -> digits;
    };
  }
}
