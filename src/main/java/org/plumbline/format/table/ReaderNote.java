package org.plumbline.format.table;

import java.util.List;

/** A warning of something that a reader corrected or assumed: its code, and its arguments. */
public record ReaderNote(String code, List<Object> details) {
  public static ReaderNote of(String code, Object... details) {
    return new ReaderNote(code, List.of(details));
  }
}
