package org.plumbline.format;

import java.util.List;

/** Something that a reader forgave or assumed, which the user should hear of. */
public record Note(String code, List<Object> details) {
  static Note of(String code, Object... details) {
    return new Note(code, List.of(details));
  }
}
