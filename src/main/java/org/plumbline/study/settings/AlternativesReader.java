package org.plumbline.study.settings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.format.table.CellText;
import org.plumbline.model.Settings;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.NumberRange;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.units.UnitRows;

/** Reads {@code alternatives}, but for {@code closable}, which has to wait for the sites. */
final class AlternativesReader {
  private static final long LARGEST_EXACT_SEED = 1L << 53;
  private static final Pattern YES = Pattern.compile("true|t|yes|y|x|0*1([.,]0+)?");
  private static final Pattern NO = Pattern.compile("|false|f|no|n|0+([.,]0+)?");

  private AlternativesReader() {}

  static Settings.Alternatives read(
      ReadContext reading, Settings.Alternatives defaults, Optional<UnitRows> units) {
    StudyKey section = reading.root().at("alternatives");
    StudyKey compactness = section.at("min-compactness");
    boolean keepShapes = !compactness.text().map(CellText::fold).orElse("").matches("off|false|no");
    int least =
        (int)
            section
                .at("min-units")
                .number(NumberRange.whole(0, Integer.MAX_VALUE))
                .orElse(defaults.minUnits());
    OptionalInt most =
        section
            .at("max-units")
            .number(NumberRange.whole(Math.max(1, least), Integer.MAX_VALUE))
            .stream()
            .mapToInt(number -> (int) number)
            .findFirst();
    OptionalDouble sizeChange = section.at("size-change").number(NumberRange.between(0, 10));
    return new Settings.Alternatives(
        section.at("max-moved").number(NumberRange.SHARE).orElse(defaults.maxMoved()),
        sizeChange.isPresent() ? sizeChange : defaults.sizeChange(),
        least,
        most,
        units
            .flatMap(rows -> reading.diagnostics().attempt(() -> kept(section.at("keep"), rows)))
            .orElse(List.of()),
        section
            .at("effort")
            .number(
                new NumberRange(
                    "a number above 0, up to 1000", effort -> effort > 0 && effort <= 1000))
            .orElse(defaults.effort()),
        (long)
            section
                .at("seed")
                .number(NumberRange.whole(-LARGEST_EXACT_SEED, LARGEST_EXACT_SEED))
                .orElse((double) defaults.seed()),
        List.of(),
        keptTogether(section.at("keep-together"), reading.root().at("units").at("regions")),
        keepShapes,
        keepShapes
            ? compactness.number(
                new NumberRange("a score from 0 to 1, or off", NumberRange.SHARE.holds()))
            : OptionalDouble.empty(),
        section.at("keep-regions").flag(defaults.keepRegions()),
        section.at("keep-walkers").flag(defaults.keepWalkers()),
        section.at("max-trip-growth").number(NumberRange.NOT_NEGATIVE),
        section.at("max-group-moved").number(NumberRange.SHARE),
        section.at("pairing").flag(defaults.pairing()));
  }

  private static List<Integer> kept(StudyKey key, UnitRows units) {
    if (key.isMapping()) {
      return marked(key.at("column"), units);
    }
    key.texts().stream()
        .filter(id -> !units.index().knows(id))
        .limit(8)
        .forEach(
            id ->
                key.reject(
                    "there is no unit \"%s\".%s", id, QuotedNames.suggestion(id, units.ids())));
    return key.texts().stream()
        .map(units.index()::peek)
        .filter(unit -> unit != IdIndex.NONE)
        .sorted()
        .distinct()
        .toList();
  }

  private static List<Integer> marked(StudyKey key, UnitRows units) {
    AlignedColumn column = units.rows().field(key.required("a column of yes and no"), key);
    List<String> cells = column.texts().stream().map(CellText::fold).toList();
    List<String> unclear =
        IntStream.range(0, cells.size())
            .filter(
                unit ->
                    !YES.matcher(cells.get(unit)).matches()
                        && !NO.matcher(cells.get(unit)).matches())
            .mapToObj(column::describe)
            .toList();
    if (!unclear.isEmpty()) {
      throw key.fault(
          "%s is neither yes nor no on %s. Mark the units to keep with yes or 1, and the others with no, 0 or a blank.",
          column.place(), QuotedNames.some(unclear));
    }
    return IntStream.range(0, cells.size())
        .filter(unit -> YES.matcher(cells.get(unit)).matches())
        .boxed()
        .toList();
  }

  private static List<Integer> keptTogether(StudyKey key, StudyKey regions) {
    List<String> names = regions.members().stream().map(StudyKey::name).toList();
    IdIndex index = new IdIndex(names, Set.of());
    for (String name : key.texts()) {
      if (!index.knows(name)) {
        key.reject(
            "units.regions has no \"%s\".%s Name it there, with its column or map.",
            name, QuotedNames.suggestion(name, names));
      }
    }
    return key.texts().stream().filter(index::knows).map(index::peek).sorted().distinct().toList();
  }
}
