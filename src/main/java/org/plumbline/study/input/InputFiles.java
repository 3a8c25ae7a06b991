package org.plumbline.study.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.plumbline.format.Formats;
import org.plumbline.format.InputException;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.source.TextFile;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.DataTable;
import org.plumbline.model.InputFile;
import org.plumbline.study.keys.StudyKey;

/** Finds and reads the files that a study names, and keeps the hash of each. */
public final class InputFiles {
  private record Read(Path file, Optional<String> layer, Optional<Charset> encoding) {}

  private final Path folder;
  private final Diagnostics diagnostics;
  private final Map<Path, InputFile> inputs = new LinkedHashMap<>();
  private final Map<Read, DataTable> tables = new HashMap<>();

  public InputFiles(Path studyFile, Diagnostics diagnostics) {
    this.folder = Objects.requireNonNull(studyFile.toAbsolutePath().normalize().getParent());
    this.diagnostics = diagnostics;
    inputs.put(
        studyFile.toAbsolutePath().normalize(),
        new InputFile(studyFile.getFileName().toString(), sha256(studyFile), studyFile));
  }

  /**
   * The table of a section that has the keys {@code file}, {@code layer}, {@code encoding} and
   * {@code id}.
   */
  public DataTable section(StudyKey section) {
    return table(
        section.at("file"),
        new ReadRequest(
            section.at("layer").text(),
            section.at("id").isGiven()
                ? section.at("id").texts().stream().findFirst()
                : Optional.empty(),
            section.at("encoding").text().map(name -> charset(section.at("encoding"), name)),
            selection(section)));
  }

  private static ReadRequest.Selection selection(StudyKey section) {
    Map<String, List<String>> values = new HashMap<>();
    for (StudyKey condition : section.at("where").members()) {
      values.put(condition.name(), condition.isGiven() ? condition.texts() : List.of(""));
    }
    boolean byId = section.key().startsWith("units.join") && !section.at("by").isGiven();
    return new ReadRequest.Selection(byId, values);
  }

  private static Charset charset(StudyKey key, String name) {
    return CellText.charset(name)
        .orElseThrow(
            () ->
                key.fault(
                    "\"%s\" is not a known encoding. Give a name such as UTF-8 or windows-1250.",
                    name));
  }

  public DataTable table(StudyKey key, ReadRequest request) {
    Path file = locate(key);
    DataTable table =
        tables.computeIfAbsent(
            new Read(file, request.layer(), request.encoding()),
            read -> Formats.read(file, input(file).file(), request));
    table.notes().forEach(diagnostics::warn);
    return table;
  }

  public String text(StudyKey key) {
    Path file = locate(key);
    TextFile textFile = Formats.document(file, input(file).file());
    textFile.doubt().ifPresent(diagnostics::warn);
    return textFile.text();
  }

  /** The file that the key names, which from now on is one of the inputs. */
  public Path locate(StudyKey key) {
    String written = key.required("the path of a file");
    Path file = resolve(key, written);
    if (!Files.isRegularFile(file)) {
      throw key.fault("%s", absence(file, written, key.isOverridden()));
    }
    Formats.checkSize(file, written);
    // A path that the study file gives relative to itself is the same on any machine.
    boolean portable =
        file.startsWith(folder) || !(key.isOverridden() || Path.of(written).isAbsolute());
    for (Path each : Stream.concat(Stream.of(file), Formats.sidecars(file).stream()).toList()) {
      String name =
          (portable ? folder.relativize(each) : each.getFileName()).toString().replace('\\', '/');
      inputs.computeIfAbsent(each, path -> new InputFile(name, sha256(path), path));
    }
    return file;
  }

  public InputFile input(Path located) {
    return Objects.requireNonNull(inputs.get(located));
  }

  public List<InputFile> inputs() {
    return List.copyOf(inputs.values());
  }

  private Path resolve(StudyKey key, String written) {
    if (written.matches("(?i)[a-z][a-z0-9+]+://.*|\\\\\\\\.*")) {
      throw key.fault(
          "Plumbline reads nothing from the network. Download the file, and give its path.");
    }
    try {
      Path base = key.isOverridden() ? Path.of("").toAbsolutePath() : folder;
      Path file = base.resolve(written).normalize();
      return Files.exists(file) ? file : base.resolve(written.replace('\\', '/')).normalize();
    } catch (InvalidPathException fault) {
      throw key.fault(
          "\"%s\" cannot be a path here. Rename the file, or run Plumbline in a UTF-8 locale.",
          written);
    }
  }

  private static String absence(Path file, String written, boolean overridden) {
    if (Files.isDirectory(file)) {
      return "\"" + written + "\" is a folder. Name the file inside it.";
    }
    String[] siblings = file.resolveSibling("").toFile().list();
    return "there is no file \"%s\". Paths start from the %s.%s"
        .formatted(
            written,
            overridden ? "working folder" : "study file's folder",
            QuotedNames.suggestion(
                file.getFileName().toString(),
                siblings == null ? List.of() : new TreeSet<>(List.of(siblings))));
  }

  private static String sha256(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return DigestUtils.sha256Hex(in);
    } catch (IOException fault) {
      throw new InputException(
          file.getFileName() + ": cannot be read. Check its permissions.", fault);
    }
  }
}
