package org.plumbline.verify;

import java.util.List;
import java.util.Map;

/**
 * What {@link Verifier} found.
 *
 * @param checked how many checks were made, by topic
 * @param unchecked the figures in {@code audit.json} that arithmetic cannot confirm, by path
 * @param failures each names the figure or the file
 * @param cautions what the audit did not run, and what could not be checked, each as a sentence
 * @param foreignFiles the host's files and kept copies in the folder, which are no part of the
 *     report
 * @param rerun whether the audit was run again, and every file compared
 */
public record Verification(
    Map<String, Integer> checked,
    List<String> unchecked,
    List<String> failures,
    List<String> cautions,
    List<String> foreignFiles,
    boolean rerun) {
  public boolean passed() {
    return failures.isEmpty();
  }
}
