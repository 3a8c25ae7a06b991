package org.plumbline.study.plans;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.Formula;
import org.plumbline.study.rows.JoinedRows;

/**
 * Reads amounts, such as capacities and scores, for the rows of the sites' file that are in use.
 */
final class SiteAmounts {
  private final JoinedRows rows;
  private final List<String> ids;
  private final int[] used;
  private final Diagnostics diagnostics;

  SiteAmounts(JoinedRows rows, List<String> ids, int[] used, Diagnostics diagnostics) {
    this.rows = rows;
    this.ids = ids;
    this.used = used;
    this.diagnostics = diagnostics;
  }

  /** An amount that every site needs, if the key is given. */
  List<OptionalDouble> ofEverySite(StudyKey key) {
    Optional<Formula> formula = formula(key);
    formula.ifPresent(given -> rejectLacking(key, given));
    return values(formula);
  }

  /** An amount that some sites, but not all, may lack. They are named in a warning. */
  List<OptionalDouble> ofSomeSites(StudyKey key) {
    Optional<Formula> formula = formula(key);
    formula.ifPresent(
        given -> {
          List<String> lacking =
              Arrays.stream(used)
                  .filter(given::lacks)
                  .mapToObj(row -> withCell(given, row))
                  .toList();
          if (lacking.size() == used.length) {
            rejectLacking(key, given);
          } else if (!lacking.isEmpty()) {
            diagnostics.warn(
                "sites-without-" + key.name(), lacking.size(), QuotedNames.listed(lacking));
          }
        });
    return values(formula);
  }

  /** Each site's amounts under the names that the section gives them, in its order. */
  List<Map<String, Double>> byName(StudyKey section) {
    List<Map<String, Double>> sites =
        Stream.<Map<String, Double>>generate(LinkedHashMap::new).limit(used.length).toList();
    for (StudyKey key : section.members()) {
      List<OptionalDouble> values = ofEverySite(key);
      for (int site = 0; site < used.length; site++) {
        if (values.get(site).isPresent()) {
          sites.get(site).put(key.name(), values.get(site).getAsDouble());
        }
      }
    }
    return sites;
  }

  private Optional<Formula> formula(StudyKey key) {
    return key.isGiven()
        ? diagnostics.attempt(() -> new Formula(key, rows, diagnostics))
        : Optional.empty();
  }

  private List<OptionalDouble> values(Optional<Formula> formula) {
    if (formula.isEmpty()) {
      return Collections.nCopies(used.length, OptionalDouble.empty());
    }
    double[] values = formula.get().values(used, ids, diagnostics);
    return IntStream.range(0, used.length)
        .mapToObj(
            site ->
                formula.get().lacks(used[site])
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(values[site]))
        .toList();
  }

  /** The row's id, with the cell that is no number unless that is blank. */
  private String withCell(Formula formula, int row) {
    return formula.terms().stream()
        .filter(term -> term.lacks(row) && !term.field().text(row).isEmpty())
        .findFirst()
        .map(term -> withCell(term, row))
        .orElse(ids.get(row));
  }

  private String withCell(Formula.Term term, int row) {
    return ids.get(row) + " (" + term.field().describe(row) + ")";
  }

  private void rejectLacking(StudyKey key, Formula formula) {
    for (Formula.Term term : formula.terms()) {
      List<String> cells =
          Arrays.stream(used).filter(term::lacks).mapToObj(row -> withCell(term, row)).toList();
      if (!cells.isEmpty()) {
        diagnostics.problem(
            "%s: no %s for %d of the sites: %s. Give each a number, 0 or more, or remove %s to audit without it.",
            term.field().place(), key.name(), cells.size(), QuotedNames.some(cells), key.key());
      }
    }
  }
}
