package org.plumbline.format.source;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.format.Formats;
import org.plumbline.format.InputException;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.CellValue;

/**
 * What the caller knows of a file before it is read.
 *
 * @param layer which sheet, layer or member to read, of a file that has several
 * @param header the name of a column that is expected, which marks the header row
 * @param encoding how its text is encoded, where the user has said
 * @param selection which rows the caller will pick, which may be totals of the others
 */
public record ReadRequest(
    Optional<String> layer,
    Optional<String> header,
    Optional<Charset> encoding,
    Selection selection) {

  /**
   * How the caller picks its rows.
   *
   * @param byId whether it looks rows up by their id, and passes over the rest
   * @param values the values that it keeps, by the name of their column
   */
  public record Selection(boolean byId, Map<String, List<String>> values) {
    public static final Selection ALL = new Selection(false, Map.of());

    public boolean selects(String column, String cell) {
      return values.entrySet().stream()
          .filter(entry -> CellText.fold(entry.getKey()).equals(CellText.fold(column)))
          .flatMap(entry -> entry.getValue().stream())
          .anyMatch(value -> essence(value).equals(essence(cell)));
    }

    private static String essence(String text) {
      return CellText.fold(text).replaceFirst("^0+(?=.)", "");
    }
  }

  public static final ReadRequest ANY =
      new ReadRequest(Optional.empty(), Optional.empty(), Optional.empty());

  public ReadRequest(Optional<String> layer, Optional<String> header, Optional<Charset> encoding) {
    this(layer, header, encoding, Selection.ALL);
  }

  public boolean expects(CellValue cell) {
    return header
        .filter(name -> CellText.fold(name).equals(CellText.fold(cell.text())))
        .isPresent();
  }

  /** The layer asked for, or else the only one. */
  public String choose(String file, Collection<String> layers) {
    if (layers.isEmpty()) {
      throw new InputException(
          file
              + ": holds no table or map that Plumbline can read. It reads "
              + Formats.KNOWN
              + ".");
    }
    List<String> fitting = layers.stream().filter(this::wants).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    String fault =
        layer
            .map(name -> "has no single layer named \"" + name + "\"")
            .orElse("holds several layers");
    throw new InputException(
        "%s: %s. Beside its `file` key, set `layer` to one of: %s."
            .formatted(file, fault, String.join(", ", layers)),
        new SeveralLayers(layers));
  }

  private boolean wants(String name) {
    String bare = name.substring(name.lastIndexOf('/') + 1);
    return layer.isEmpty()
        || Stream.of(name, bare, ByteSource.stem(bare))
            .map(CellText::fold)
            .anyMatch(CellText.fold(layer.get())::equals);
  }
}
