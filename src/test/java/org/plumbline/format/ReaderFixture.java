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
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.ReaderNote;

/** What the tests of readers share: a folder, and a table as plain lists. */
public abstract class ReaderFixture {
  @TempDir public Path folder;

  public DataTable read(String name, byte[] bytes, ReadRequest request) {
    try {
      return Formats.read(Files.write(folder.resolve(name), bytes), name, request);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  public DataTable read(String name, byte[] bytes) {
    return read(name, bytes, ReadRequest.ANY);
  }

  public DataTable read(String name, String text) {
    return read(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public static ReadRequest expecting(String header) {
    return new ReadRequest(Optional.empty(), Optional.of(header), Optional.empty());
  }

  public static ReadRequest layer(String name) {
    return new ReadRequest(Optional.of(name), Optional.empty(), Optional.empty());
  }

  static List<List<String>> cells(DataTable table) {
    return IntStream.range(0, table.rows())
        .mapToObj(row -> table.columns().stream().map(column -> column.cell(row)).toList())
        .toList();
  }

  /** The header and the rows, as in {@code a|b / 1|2}. */
  public static String shown(DataTable table) {
    return Stream.concat(Stream.of(table.columnNames()), cells(table).stream())
        .map(row -> String.join("|", row))
        .collect(Collectors.joining(" / "));
  }

  public static List<String> notes(DataTable table) {
    return table.notes().stream().map(ReaderNote::code).toList();
  }

  public static void assertRefused(ThrowableAssert.ThrowingCallable reading, String... words) {
    assertThatThrownBy(reading).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }
}
