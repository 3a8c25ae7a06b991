package org.plumbline.format.table;

import java.util.List;

/** Something that a reader forgave or assumed, which the user should hear of. */
public record ReaderNote(String code, List<Object> details) {
  public static ReaderNote of(String code, Object... details) {
    return new ReaderNote(code, List.of(details));
  }
}
