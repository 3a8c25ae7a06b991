package org.plumbline.verify;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.Study;
import org.plumbline.model.Warning;
import org.plumbline.verify.published.PublishedFigures;

/** That the report passes on the warnings that reading the study gives. */
final class WarningChecks {
  private WarningChecks() {}

  /** Another build's reader may have warned of other things, so there a gap is only a caution. */
  static void check(PublishedFigures root, Study study, boolean sameBuild) {
    PublishedFigures warnings = root.at("warnings").under("warnings");
    warnings.require(warnings.node().isArray(), "is missing");
    List<String> published = new ArrayList<>();
    for (PublishedFigures warning : warnings.items()) {
      warning.require(
          !warning.text("code").isEmpty() && !warning.text("message").isEmpty(),
          "lacks its code or its message");
      published.add(warning.text("code"));
    }
    List<Warning> lacking = new ArrayList<>();
    for (Warning due : study.warnings()) {
      if (!published.remove(due.code())) {
        lacking.add(due);
      }
    }
    if (sameBuild) {
      warnings.requireNone(lacking.stream().map(Warning::code), "leaves out");
    } else {
      lacking.forEach(
          due ->
              root.caution(
                  "The report lacks a warning that this release gives ("
                      + due.code()
                      + "): "
                      + due.message().text()));
    }
  }
}
