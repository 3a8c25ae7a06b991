package org.plumbline.study.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.format.InputException;
import org.plumbline.format.table.ReaderNote;
import org.plumbline.model.Bundles;
import org.plumbline.model.Message;
import org.plumbline.model.Units;
import org.plumbline.model.Warning;

/** The problems and warnings met while reading, each once and in the order met. */
public final class Diagnostics {
  private final Set<String> problems = new LinkedHashSet<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final Map<String, Integer> unusedRows = new LinkedHashMap<>();
  private boolean countsWithheld;

  public void problem(String format, Object... arguments) {
    problems.add(String.format(Locale.ROOT, format, arguments));
  }

  /** The code is also the key of its wording, in the bundle {@code study} or {@code geography}. */
  public void warn(String code, Object... arguments) {
    String key = "geography." + code;
    boolean isOfGeography = Bundles.holding(key, Locale.ROOT).containsKey(key);
    warnings.add(new Warning(code, Message.of(isOfGeography ? key : "study." + code, arguments)));
  }

  public void warn(ReaderNote note) {
    String key = "format." + note.code();
    if (Bundles.holding(key, Locale.ROOT).containsKey(key)) {
      warnings.add(new Warning(note.code(), new Message(key, note.details())));
    } else {
      warn(note.code(), note.details().toArray());
    }
  }

  /**
   * The warning's arguments are the number of units, their people, their ids, then {@code more}.
   */
  public void warnOfUnits(String code, Units units, IntPredicate affected, Object... more) {
    int[] chosen = IntStream.range(0, units.count()).filter(affected).toArray();
    if (chosen.length > 0) {
      Message people = people(Arrays.stream(chosen).mapToDouble(units::people).sum());
      Message ids = QuotedNames.listed(Arrays.stream(chosen).mapToObj(units::id).toList());
      warn(
          code,
          Stream.concat(Stream.of(chosen.length, people, ids), Arrays.stream(more)).toArray());
    }
  }

  /** Runs one step. If it fails, its problems are kept and the steps that can go on do. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException fault) {
      problems.addAll(fault.problems());
      return Optional.empty();
    }
  }

  private boolean hasProblems() {
    return !problems.isEmpty();
  }

  public void throwIfProblems() {
    if (hasProblems()) {
      throw failure();
    }
  }

  public InputException failure() {
    return new InputException(
        List.copyOf(problems), warnings.stream().map(warning -> warning.message().text()).toList());
  }

  /** A fault that an earlier problem may have caused. It says nothing until that one is fixed. */
  public InputException unlessExplained(InputException fault) {
    return hasProblems() ? new InputException(List.of()) : fault;
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** Records rows of a joined table that are no unit's, which is ordinary in a wider table. */
  public void countUnusedRows(String file, int rows) {
    unusedRows.put(file, rows);
  }

  public Map<String, Integer> unusedRows() {
    return Collections.unmodifiableMap(unusedRows);
  }

  public void withholdCounts() {
    countsWithheld = true;
  }

  public boolean withholdsCounts() {
    return countsWithheld;
  }

  /** The people of some units, for a warning. Warnings are published, so it may be withheld. */
  public Message people(double count) {
    return countsWithheld
        ? Message.of("study.people.withheld")
        : Message.of("study.people.count", count < 10 ? count : Math.rint(count));
  }
}
