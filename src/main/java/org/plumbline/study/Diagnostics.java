package org.plumbline.study;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.format.InputException;
import org.plumbline.format.Note;
import org.plumbline.model.Message;
import org.plumbline.model.Units;
import org.plumbline.model.Warning;

/** The problems and warnings met while reading, each once and in the order met. */
final class Diagnostics {
  private final Set<String> problems = new LinkedHashSet<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private boolean countsWithheld;

  void problem(String format, Object... arguments) {
    problems.add(String.format(Locale.ROOT, format, arguments));
  }

  /** The code is also the key of its wording in {@code messages/study.properties}. */
  void warn(String code, Object... arguments) {
    warnings.add(new Warning(code, Message.of("study." + code, arguments)));
  }

  void warn(Note note) {
    warn(note.code(), note.details().toArray());
  }

  /**
   * The warning's arguments are the number of units, their people, their ids, then {@code more}.
   */
  void warnOfUnits(String code, Units units, IntPredicate affected, Object... more) {
    int[] chosen = IntStream.range(0, units.count()).filter(affected).toArray();
    if (chosen.length > 0) {
      Message people = people(Arrays.stream(chosen).mapToDouble(units::people).sum());
      Message ids = Names.listed(Arrays.stream(chosen).mapToObj(units::id).toList());
      warn(
          code,
          Stream.concat(Stream.of(chosen.length, people, ids), Arrays.stream(more)).toArray());
    }
  }

  /** Runs one step. If it fails, its problems are kept and the steps that can go on do. */
  <T> Optional<T> attempt(Supplier<T> step) {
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

  void throwIfProblems() {
    if (hasProblems()) {
      throw failure();
    }
  }

  InputException failure() {
    return new InputException(
        List.copyOf(problems), warnings.stream().map(warning -> warning.message().text()).toList());
  }

  /** A fault that an earlier problem may have caused. It says nothing until that one is mended. */
  InputException unlessExplained(InputException fault) {
    return hasProblems() ? new InputException(List.of()) : fault;
  }

  List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  void withholdCounts() {
    countsWithheld = true;
  }

  /** The people of some units, for a warning. Warnings are published, so it may be withheld. */
  Message people(double count) {
    return countsWithheld
        ? Message.of("study.people.withheld")
        : Message.of("study.people.count", count < 10 ? count : Math.rint(count));
  }
}
