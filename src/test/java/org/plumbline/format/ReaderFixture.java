package org.plumbline.format;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of readers share: a folder, and a table as plain lists. */
abstract class ReaderFixture {
  @TempDir Path folder;

  Table read(String name, byte[] bytes, Request request) {
    try {
      return Formats.read(Files.write(folder.resolve(name), bytes), name, request);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  Table read(String name, byte[] bytes) {
    return read(name, bytes, Request.ANY);
  }

  Table read(String name, String text) {
    return read(name, text.getBytes(StandardCharsets.UTF_8));
  }

  static Request expecting(String header) {
    return new Request(Optional.empty(), Optional.of(header), Optional.empty());
  }

  static Request layer(String name) {
    return new Request(Optional.of(name), Optional.empty(), Optional.empty());
  }

  static List<List<String>> cells(Table table) {
    return IntStream.range(0, table.rows())
        .mapToObj(row -> table.columns().stream().map(column -> column.cell(row)).toList())
        .toList();
  }

  /** The header and the rows, as in {@code a|b / 1|2}. */
  static String shown(Table table) {
    return Stream.concat(Stream.of(table.columnNames()), cells(table).stream())
        .map(row -> String.join("|", row))
        .collect(Collectors.joining(" / "));
  }

  static List<String> notes(Table table) {
    return table.notes().stream().map(Note::code).toList();
  }

  static void assertRefused(ThrowableAssert.ThrowingCallable reading, String... words) {
    assertThatThrownBy(reading).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }
}
