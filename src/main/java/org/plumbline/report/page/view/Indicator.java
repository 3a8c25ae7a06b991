package org.plumbline.report.page.view;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.plumbline.audit.PlanAudit;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;

/** A figure by which plans are compared. */
public record Indicator(
    String label, NumberStyle style, Aim aim, Function<PlanAudit, OptionalDouble> value) {

  /** Which way is better, if either is. */
  public enum Aim {
    LOWER,
    HIGHER,
    NEITHER
  }

  /** How one plan's figure stands to another's. */
  public enum Trend {
    BETTER,
    WORSE,
    /** Different, where neither way is better or the plans cannot be ranked. */
    CHANGED,
    /** Within half of the last place that is usually printed. */
    SAME;

    /** Its CSS class, and the end of its keys. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A figure under two plans, written finely enough to show the trend. */
  public record Change(String label, String before, String after, Trend trend) {}

  public OptionalDouble of(PlanAudit plan) {
    return value.apply(plan);
  }

  /** The same figure under another name. */
  public Indicator named(String other) {
    return new Indicator(other, style, aim, value);
  }

  /** Absent unless both plans have the figure. */
  public Optional<Change> change(Words words, PlanAudit before, PlanAudit after) {
    if (of(before).isEmpty() || of(after).isEmpty()) {
      return Optional.empty();
    }
    double from = of(before).getAsDouble();
    double to = of(after).getAsDouble();
    Words.Pair shown = words.apart(style, from, to);
    Trend trend = shown.looksEqual() ? Trend.SAME : trend(from, to, before.isComparableWith(after));
    return Optional.of(
        trend == Trend.SAME
            ? new Change(label, words.show(style, from), words.show(style, to), trend)
            : new Change(label, shown.first(), shown.second(), trend));
  }

  /** The plan's figure for a table, marked where it visibly beats or trails the reference's. */
  public Optional<Cell> cell(Words words, PlanAudit plan, PlanAudit reference) {
    if (of(plan).isEmpty()) {
      return Optional.empty();
    }
    double own = of(plan).getAsDouble();
    double other = of(reference).orElse(own);
    Cell cell = Cell.number(words.show(style, own), own);
    Trend trend = trend(other, own, plan.isComparableWith(reference));
    boolean marked = trend == Trend.BETTER || trend == Trend.WORSE;
    return Optional.of(
        marked && !cell.text().equals(words.show(style, other))
            ? cell.toned(trend.key(), words.say("report.trend." + trend.key()))
            : cell);
  }

  public Table.Column column(Words words) {
    String hint =
        switch (aim) {
          case LOWER -> words.say("report.aim.lower");
          case HIGHER -> words.say("report.aim.higher");
          case NEITHER -> "";
        };
    return new Table.Column(label, hint, true);
  }

  private Trend trend(double from, double to, boolean comparable) {
    if (Math.abs(to - from) < style.step(Math.max(Math.abs(from), Math.abs(to))) / 2) {
      return Trend.SAME;
    }
    if (aim == Aim.NEITHER || !comparable) {
      return Trend.CHANGED;
    }
    return (to < from) == (aim == Aim.LOWER) ? Trend.BETTER : Trend.WORSE;
  }
}
