package org.plumbline.verify;

import java.util.List;
import java.util.Map;

/**
 * What {@link Verifier} found.
 *
 * @param checked how many checks were made, by topic
 * @param unchecked the figures in {@code audit.json} that arithmetic cannot confirm, by path
 * @param failures each names the figure or the file
 */
public record Verification(
    Map<String, Integer> checked, List<String> unchecked, List<String> failures) {
  public boolean passed() {
    return failures.isEmpty();
  }
}
