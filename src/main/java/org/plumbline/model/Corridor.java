package org.plumbline.model;

import java.util.List;

/** Units that form a line, or a ring, in this order. */
public record Corridor(List<Integer> order, boolean ring) {
  public Corridor {
    order = List.copyOf(order);
  }
}
