package org.plumbline.audit.privacy;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.model.Bundles;
import org.plumbline.model.Message;

/**
 * Copies a record with every number in it rounded, at any depth, except the components that the
 * caller supplies. It works by reflection so that a figure added later is rounded by default.
 */
final class RoundedCopy<R> {
  /** The components, of any record, that count people. */
  private static final Set<String> COUNTS =
      Set.of(
          "people",
          "auditedPeople",
          "members",
          "unhappy",
          "affected",
          "aboveSeats",
          "beyondReach",
          "overflow",
          "walkers",
          "losers",
          "gainers");

  private static final Set<String> PERCENTILES = Set.of("median", "p90");

  /**
   * Settings, sites' own figures, votes, what the solvers say of their work, and tables, whose
   * files are withheld instead.
   */
  private static final Set<String> EXACT =
      Set.of(
          "tolerance",
          "epsilon",
          "beta",
          "minCompactness",
          "margin",
          "uniformBeta",
          "leastBeta",
          "leastBetaBound",
          "sites",
          "capacity",
          "enrolment",
          "enrolledOverflow",
          "valueBefore",
          "valueAfter",
          "votes",
          "partisan",
          "allocation",
          "evidence",
          "attachments",
          "limits",
          "omissions",
          "caveats",
          "notes",
          "advisories",
          "counts",
          "counterexamples");

  private static final double LEAST_OF_FOUR_DIGITS = 1000;

  private final Precision precision;
  private final R original;
  private final Map<String, Object> supplied = new HashMap<>();

  RoundedCopy(Precision precision, R original) {
    this.precision = precision;
    this.original = original;
  }

  RoundedCopy<R> with(String component, Object value) {
    supplied.put(component, value);
    return this;
  }

  @SuppressWarnings("unchecked") // The copy is of the original's own class.
  R build() {
    Class<?> type = Objects.requireNonNull(original).getClass();
    RecordComponent[] components = type.getRecordComponents();
    List<Object> values = new ArrayList<>();
    try {
      for (RecordComponent component : components) {
        Object given = supplied.remove(component.getName());
        values.add(
            given != null
                ? given
                : rounded(component.getName(), component.getAccessor().invoke(original)));
      }
      if (!supplied.isEmpty()) {
        throw new IllegalStateException(type + " has no component " + supplied.keySet());
      }
      Class<?>[] types =
          Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
      return (R) type.getConstructor(types).newInstance(values.toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot copy " + type, e);
    }
  }

  private Object rounded(String name, Object value) {
    if (EXACT.contains(name)) {
      return value;
    }
    if (value instanceof Message message) {
      return withRoundedCounts(
          message, name.equals("claim") ? RoundedCopy::amount : DoubleUnaryOperator.identity());
    }
    if (COUNTS.contains(name)) {
      return rounded(value, precision::count);
    }
    return rounded(value, PERCENTILES.contains(name) ? Precision::percentile : Precision::figure);
  }

  private Object rounded(Object value, DoubleUnaryOperator rule) {
    if (value instanceof Double number) {
      return rule.applyAsDouble(number);
    }
    if (value instanceof OptionalDouble number) {
      return number.stream().map(rule).findFirst();
    }
    if (value instanceof Optional<?> optional) {
      return optional.map(content -> rounded(content, rule));
    }
    if (value instanceof List<?> items) {
      return items.stream().map(item -> rounded(item, rule)).toList();
    }
    if (value instanceof Map<?, ?> entries) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      entries.forEach((key, item) -> copy.put(key, rounded(item, rule)));
      return copy;
    }
    if (value instanceof Message message) {
      return withRoundedCounts(message, rule);
    }
    return value instanceof Record ? new RoundedCopy<>(precision, value).build() : value;
  }

  /** A claim's pattern rounds small numbers enough, but would write every digit of a large one. */
  private static double amount(double value) {
    return Math.abs(value) < LEAST_OF_FOUR_DIGITS ? value : Precision.figure(value);
  }

  /** People are the doubles that the pattern writes as whole numbers. */
  private Message withRoundedCounts(Message message, DoubleUnaryOperator otherwise) {
    List<Object> arguments = new ArrayList<>();
    for (Object argument : message.arguments()) {
      boolean isCount =
          argument instanceof Double
              && pattern(message).contains("{" + arguments.size() + ",number,#,##0}");
      arguments.add(rounded(argument, isCount ? precision::count : otherwise));
    }
    return new Message(message.key(), List.copyOf(arguments));
  }

  private static String pattern(Message message) {
    return Bundles.holding(message.key(), Locale.ROOT).getString(message.key());
  }
}
