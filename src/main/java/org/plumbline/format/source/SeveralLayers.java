package org.plumbline.format.source;

import java.util.Collection;
import java.util.List;

/** Why a file could not be read without naming a layer: it has these. */
public final class SeveralLayers extends Exception {
  private static final long serialVersionUID = 1L;

  private final String[] names;

  SeveralLayers(Collection<String> names) {
    this.names = names.toArray(String[]::new);
  }

  public List<String> names() {
    return List.of(names);
  }
}
