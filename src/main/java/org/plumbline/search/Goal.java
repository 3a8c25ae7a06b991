package org.plumbline.search;

/** A figure that the search can improve, starting from the audited plan. */
public interface Goal {
  /** The figure's path in {@code audit.json}, such as {@code parity.gap}. */
  String figure();
}
