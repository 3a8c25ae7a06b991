package org.plumbline.verify.published;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.plumbline.format.ForeignFiles;

/** Reads the files of an output folder, and of the private folder that goes with it. */
public final class PublishedFolder {
  private final List<Path> roots = new ArrayList<>();

  public PublishedFolder(Path folder) {
    Path root = folder.toAbsolutePath().normalize();
    roots.add(root);
    roots.add(Path.of(root + ".private"));
    // A site keeps all its studies' private files beside it, outside what is published.
    if (root.getParent() != null) {
      roots.add(Path.of(root.getParent() + ".private").resolve(root.getFileName()));
    }
  }

  /** Whether the file lies in the public folder itself. */
  public boolean isPublic(String path) {
    return within(roots.get(0), path).isPresent();
  }

  public boolean has(String path) {
    return find(path).isPresent();
  }

  public String text(String path) {
    return new String(bytes(path), StandardCharsets.UTF_8);
  }

  public JsonNode json(String path) {
    try {
      // With a key given twice, two programs could read two different figures.
      return JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build()
          .readTree(text(path));
    } catch (JsonProcessingException e) {
      throw new Unreadable(path + " is not JSON", e);
    }
  }

  /**
   * Every file in the public folder, in order. A host's folder, such as {@code .git}, counts as
   * one.
   */
  public List<String> publicFiles() {
    return filesUnder(roots.get(0), "");
  }

  private static List<String> filesUnder(Path folder, String prefix) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .sorted()
          .flatMap(
              entry -> {
                String path = prefix + entry.getFileName();
                return Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        && !ForeignFiles.includes(path)
                    ? filesUnder(entry, path + "/").stream()
                    : Stream.of(path);
              })
          .toList();
    } catch (IOException e) {
      throw new Unreadable(folder + " cannot be listed", e);
    }
  }

  public String sha256(String path) {
    return DigestUtils.sha256Hex(bytes(path));
  }

  /** A table's rows, header first, without the apostrophes that keep formulas from running. */
  public List<List<String>> table(String path) {
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(text(path))) {
      List<List<String>> rows =
          reader.stream()
              .map(row -> row.getFields().stream().map(PublishedFolder::unguarded).toList())
              .toList();
      if (rows.isEmpty()) {
        throw new Unreadable(path + " is empty");
      }
      if (rows.stream().anyMatch(row -> row.size() != rows.get(0).size())) {
        throw new Unreadable(path + " has a row that does not fit its header");
      }
      return rows;
    } catch (IOException | CsvParseException e) {
      throw new Unreadable(path + " is not a well-formed table", e);
    }
  }

  /** The rows below a header that must be this one. */
  public List<List<String>> rows(String path, String header) {
    List<List<String>> table = table(path);
    if (!table.get(0).equals(List.of(header.split(",", -1)))) {
      throw new Unreadable(path + " does not have the header " + header);
    }
    return table.subList(1, table.size());
  }

  private static String unguarded(String cell) {
    return cell.startsWith("'") && cell.matches("(?s)'+[=+\\-@\t\r].*") ? cell.substring(1) : cell;
  }

  private byte[] bytes(String path) {
    try {
      return Files.readAllBytes(find(path).orElseThrow(() -> new Unreadable(path + " is missing")));
    } catch (IOException e) {
      throw new Unreadable(path + " cannot be read", e);
    }
  }

  private Optional<Path> find(String path) {
    return roots.stream().flatMap(root -> within(root, path).stream()).findFirst();
  }

  /** The folder comes from the other side, so no path in it may lead out of it. */
  private static Optional<Path> within(Path root, String path) {
    try {
      Path file = root.resolve(path).toRealPath();
      return file.startsWith(root.toRealPath()) && Files.isRegularFile(file)
          ? Optional.of(file)
          : Optional.empty();
    } catch (IOException | InvalidPathException absent) {
      return Optional.empty();
    }
  }
}
