package org.plumbline.study.units;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.format.table.CellText;
import org.plumbline.model.Counts;
import org.plumbline.model.Units;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.rows.Formula;

/** Reads who lives in each unit, and applies {@code units.missing} to counts that are not there. */
public final class CountsReader {
  /** The units that are kept, as rows and as the model has them. */
  public record Result(UnitRows rows, Units units) {}

  static final String REMEDY =
      "or set units.missing to skip (leave those units out) or zero (count them as 0).";

  private final Diagnostics diagnostics;
  private final StudyKey section;
  private final UnitRows all;
  private final Map<String, Formula> formulas = new LinkedHashMap<>();
  private int[] kept = {};

  public CountsReader(ReadContext reading, UnitRows all) {
    this.diagnostics = reading.diagnostics();
    this.section = reading.root().at("units");
    this.all = all;
  }

  public Result read() {
    AmountKeys.all(section)
        .forEach(
            key ->
                diagnostics
                    .attempt(() -> new Formula(key, all.rows(), diagnostics))
                    .ifPresent(formula -> formulas.put(key.key(), formula)));
    IntPredicate wanted = applyMissingRule();
    kept = IntStream.range(0, all.count()).filter(wanted).toArray();
    UnitRows rows = kept.length == all.count() ? all : all.keep(wanted);
    Counts groups = counts(section.at("groups"));
    double[] people = people(groups);
    Counts votes = counts(section.at("votes"));
    PercentageCheck.warn(
        section.at("groups"), groups, kept.length, unit -> people[unit], diagnostics);
    PercentageCheck.warn(
        section.at("votes"), votes, kept.length, unit -> people[unit], diagnostics);
    if (kept.length == 1) {
      diagnostics.warn("one-unit", rows.ids().get(0), rows.rows().table().rows(), rows.file());
    }
    return new Result(
        rows,
        new Units(rows.ids(), names(rows), people, groups, votes, funding(people))
            .withSubgroups(subgroups(groups))
            .withForecasts(counts(section.at("forecasts"))));
  }

  private Counts subgroups(Counts groups) {
    for (StudyKey subgroup : section.at("subgroups").members()) {
      if (groups.names().stream()
          .map(CellText::fold)
          .anyMatch(CellText.fold(subgroup.name())::equals)) {
        subgroup.reject("units.groups has this name too. Rename one.");
      }
    }
    return counts(section.at("subgroups"));
  }

  /** Returns which units stay in the study. */
  private IntPredicate applyMissingRule() {
    String rule = missingRule(section);
    List<Formula.Term> terms =
        formulas.values().stream().flatMap(formula -> formula.terms().stream()).toList();
    terms.stream()
        .filter(term -> !term.isFactor())
        .forEach(term -> rejectPercentages(term.field()));
    IntPredicate lacking = unit -> terms.stream().anyMatch(term -> term.lacks(unit));
    List<String> ids = all.ids(lacking);
    if (ids.isEmpty()) {
      return unit -> true;
    }
    if (rule.equals("error")) {
      terms.forEach(this::reportMissing);
      return unit -> true;
    }
    terms.stream()
        .filter(term -> IntStream.range(0, all.count()).allMatch(term::lacks))
        .forEach(
            term ->
                diagnostics.problem(
                    "%s: has no counts at all (%s). Name a column of numbers.",
                    term.field().place(), term.field().describe(0)));
    if (rule.equals("zero")) {
      diagnostics.warn("missing-as-zero", ids.size(), QuotedNames.listed(ids));
      return unit -> true;
    }
    if (ids.size() == all.count()) {
      throw section
          .at("missing")
          .fault("every unit lacks a count, so none is left. Check the columns, or use zero.");
    }
    diagnostics.warn("skipped-units", ids.size(), QuotedNames.listed(ids));
    return lacking.negate();
  }

  private void rejectPercentages(AlignedColumn field) {
    field
        .firstPercentage()
        .ifPresent(
            unit ->
                diagnostics.problem(
                    "%s: holds percentages (%s), where counts are needed. Multiply them by each unit's total.",
                    field.place(), field.describe(unit)));
  }

  private void reportMissing(Formula.Term term) {
    AlignedColumn field = term.field();
    List<String> absent = all.ids(unit -> !field.hasRow(unit));
    if (!absent.isEmpty()) {
      diagnostics.problem("%s", noRows(field.file(), absent));
    }
    List<String> cells =
        IntStream.range(0, all.count())
            .filter(unit -> field.hasRow(unit) && term.lacks(unit))
            .mapToObj(unit -> all.ids().get(unit) + " (" + field.describe(unit) + ")")
            .toList();
    if (!cells.isEmpty()) {
      diagnostics.problem(
          "%s: the count is missing, suppressed or negative for %d of the units: %s. Fill them in, %s",
          field.place(), cells.size(), QuotedNames.some(cells), REMEDY);
    }
  }

  public static String noRows(String file, List<String> ids) {
    return "%s: has no row for %s of the units: %s. Add their rows, %s"
        .formatted(file, ids.size(), QuotedNames.some(ids), REMEDY);
  }

  private Counts counts(StudyKey key) {
    List<StudyKey> members = key.members();
    if (members.stream().anyMatch(member -> member.name().isEmpty())) {
      key.reject("each needs a name.");
    }
    return new Counts(
        members.stream().map(StudyKey::name).toList(),
        members.stream().map(this::values).toArray(double[][]::new));
  }

  /** Zeros stand in for a formula that could not be read, so that the other checks can go on. */
  private double[] values(StudyKey key) {
    Formula formula = formulas.get(key.key());
    return formula == null ? new double[kept.length] : formula.values(kept, all.ids(), diagnostics);
  }

  private double[] people(Counts groups) {
    StudyKey key = section.at("population");
    if (key.isGiven()) {
      return values(key);
    }
    if (groups.isEmpty()) {
      key.reject("missing. Name the column of people, or give units.groups.");
    }
    return IntStream.range(0, kept.length).mapToDouble(groups::sum).toArray();
  }

  private double[] funding(double[] people) {
    StudyKey whole = section.at("funding");
    StudyKey each = section.at("funding-per-person");
    if (!each.isGiven()) {
      return whole.isGiven() ? values(whole) : new double[0];
    }
    if (whole.isGiven()) {
      each.reject("units.funding is given too. Keep one.");
    }
    double[] perPerson = values(each);
    return IntStream.range(0, people.length)
        .mapToDouble(unit -> perPerson[unit] * people[unit])
        .toArray();
  }

  private List<String> names(UnitRows rows) {
    return diagnostics
        .attempt(() -> rows.rows().optional(section.at("name")))
        .flatMap(Function.identity())
        .map(
            name ->
                IntStream.range(0, rows.count())
                    .mapToObj(
                        unit -> name.text(unit).isEmpty() ? rows.ids().get(unit) : name.text(unit))
                    .toList())
        .orElse(rows.ids());
  }

  /** What {@code units.missing} says to do about a unit that lacks a figure or a row. */
  public static String missingRule(StudyKey units) {
    return units.at("missing").choice("error", "skip", "zero");
  }
}
