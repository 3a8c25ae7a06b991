package org.plumbline.verify.published;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A part of {@code audit.json}, whose figures can be compared with recomputed ones.
 *
 * @param place the path by which a failure names it
 * @param topic the heading under which its checks are counted
 */
public record PublishedFigures(JsonNode node, String place, String topic, Checklist checklist) {
  /** Sums taken in another order differ in their last digits. */
  private static final double RELATIVE = 1e-7;

  private static final double ABSOLUTE = 1e-9;

  public static boolean same(double first, double second) {
    return Double.isFinite(first - second)
        && Math.abs(first - second)
            <= ABSOLUTE + RELATIVE * Math.max(Math.abs(first), Math.abs(second));
  }

  public static boolean atMost(double value, double limit) {
    return value <= limit || same(value, limit);
  }

  public static boolean exceeds(double value, double limit) {
    return value > limit && !same(value, limit);
  }

  /** A figure that does not apply comes out as NaN or infinite. */
  public static OptionalDouble finite(double figure) {
    return Double.isFinite(figure) ? OptionalDouble.of(figure) : OptionalDouble.empty();
  }

  public PublishedFigures under(String newTopic) {
    return new PublishedFigures(node, place, newTopic, checklist);
  }

  public PublishedFigures at(String name) {
    return new PublishedFigures(node.path(name), place + "." + name, topic, checklist);
  }

  public boolean has(String name) {
    return node.has(name);
  }

  /** An array's items, each named by its id where it has one. */
  public List<PublishedFigures> items() {
    return IntStream.range(0, node.isArray() ? node.size() : 0)
        .mapToObj(
            i ->
                new PublishedFigures(
                    node.get(i),
                    place + "[" + node.get(i).path("id").asText(Integer.toString(i)) + "]",
                    topic,
                    checklist))
        .toList();
  }

  /** An object's keys. */
  public List<String> names() {
    return node.properties().stream().map(Map.Entry::getKey).toList();
  }

  public String text(String name) {
    return node.path(name).asText();
  }

  public List<String> texts(String name) {
    return at(name).items().stream().map(item -> item.node.asText()).toList();
  }

  /** The published number, taken on trust. An absent one is NaN, which fails whatever uses it. */
  public double number(String name) {
    return node.path(name).isNumber() ? node.path(name).doubleValue() : Double.NaN;
  }

  /** The published flag, which must be there. */
  public boolean flag(String name) {
    at(name).settle(node.path(name).isBoolean(), "true or false");
    return node.path(name).asBoolean();
  }

  /** Whether this finding has a verdict. */
  public boolean isMeasured() {
    return Set.of("holds", "violated", "undecided").contains(text("verdict"));
  }

  /** This array must have one row for each of these keys, and no other. */
  public void expectRows(Function<PublishedFigures, String> key, Stream<String> due) {
    expectKeys(node.isArray(), items().stream().map(key), due);
  }

  public void expectTexts(Stream<String> due) {
    expectRows(item -> item.node.asText(), due);
  }

  /** This object must have these keys, and no other. */
  public void expectNames(Stream<String> due) {
    expectKeys(node.isObject(), names().stream(), due);
  }

  private void expectKeys(boolean present, Stream<String> listed, Stream<String> due) {
    Map<String, Integer> surplus = new LinkedHashMap<>();
    due.forEach(key -> surplus.merge(key, -1, Integer::sum));
    listed.forEach(key -> surplus.merge(key, 1, Integer::sum));
    require(present, "is missing");
    requireNone(
        surplus.entrySet().stream().filter(key -> key.getValue() < 0).map(Map.Entry::getKey),
        "leaves out");
    requireNone(
        surplus.entrySet().stream().filter(key -> key.getValue() > 0).map(Map.Entry::getKey),
        "should not have");
  }

  public void expectText(String name, Optional<String> recomputed) {
    recomputed.ifPresentOrElse(
        text -> expect(name, text), () -> at(name).settle(!has(name), "nothing"));
  }

  public void expect(double recomputed) {
    settle(node.isNumber() && same(node.doubleValue(), recomputed), recomputed);
  }

  public void expect(String name, double recomputed) {
    at(name).expect(recomputed);
  }

  /** The figure must be there exactly when it applies. */
  public void expect(String name, OptionalDouble recomputed) {
    recomputed.ifPresentOrElse(
        value -> expect(name, value), () -> at(name).settle(!has(name), "no such figure"));
  }

  public void expect(String name, String recomputed) {
    at(name).settle(text(name).equals(recomputed), recomputed);
  }

  public void expect(String name, boolean recomputed) {
    at(name)
        .settle(
            node.path(name).isBoolean() && node.path(name).booleanValue() == recomputed,
            recomputed);
  }

  /**
   * The verdict of an exact test. A figure within rounding of its threshold may fall either way.
   */
  public void expectViolatedAbove(double figure, double threshold) {
    if (!same(figure, threshold)) {
      expect("verdict", figure > threshold ? "violated" : "holds");
    }
  }

  public void require(boolean condition, String fault) {
    checklist.record(topic, place, condition, () -> fault);
  }

  /** Tells the reader of something that passes, but limits what the result shows. */
  public void caution(String sentence) {
    checklist.caution(sentence);
  }

  /** One unreadable part must not hide what is wrong with the others. */
  public void guarded(Runnable checks) {
    try {
      checks.run();
    } catch (Unreadable fault) {
      require(false, String.valueOf(fault.getMessage()));
    }
  }

  /** Requires that no item has a fault, and names the first that has. */
  public void requireNone(Stream<String> offenders, String fault) {
    List<String> all = offenders.toList();
    checklist.record(
        topic,
        place,
        all.isEmpty(),
        () ->
            fault
                + ": "
                + all.get(0)
                + (all.size() > 1 ? " and " + (all.size() - 1) + " more" : ""));
  }

  private void settle(boolean agrees, Object recomputed) {
    checklist.confirm(place);
    checklist.record(
        topic,
        place,
        agrees,
        () ->
            "published "
                + (node.isMissingNode() ? "nothing" : node)
                + ", recomputed "
                + recomputed);
  }
}
