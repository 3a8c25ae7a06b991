package org.plumbline.study.keys;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.plumbline.format.table.CellText;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;

/**
 * Every key that a study file may have. A star stands for a name of the user's, or a list's item.
 */
public final class KnownKeys {
  public static final List<String> ALL =
      List.of(
          """
          title kind notes audit
          units.file units.layer units.encoding units.id units.name
          units.where.* units.crs units.lon units.lat
          units.join.*.file units.join.*.layer units.join.*.encoding units.join.*.id
          units.join.*.by units.join.*.count units.join.*.crs units.join.*.lon units.join.*.lat
          units.join.*.weights.file units.join.*.weights.population units.join.*.weights.layer
          units.join.*.weights.encoding units.join.*.weights.crs
          units.join.*.weights.lon units.join.*.weights.lat
          units.groups.* units.population units.votes.* units.funding units.funding-per-person
          units.neighbours units.order units.ring units.missing units.subgroups.* units.forecasts.*
          units.regions.* units.regions.*.file units.regions.*.id units.regions.*.where.*
          units.regions.*.layer units.regions.*.encoding units.regions.*.crs
          sites.file sites.layer sites.encoding sites.id sites.name sites.crs sites.lon sites.lat
          sites.capacity sites.value sites.funding sites.aliases.* sites.unused
          sites.enrolment sites.other-values.* sites.band
          sites.walk-zones.file sites.walk-zones.id sites.walk-zones.where.*
          sites.walk-zones.layer sites.walk-zones.encoding sites.walk-zones.crs
          plans.*.title plans.*.column plans.*.file plans.*.layer plans.*.encoding plans.*.id
          plans.*.crs plans.*.nearest plans.*.where.*
          plans.*.from plans.*.moves.* plans.*.close plans.*.open plans.*.capacity.*
          travel.roads travel.mode travel.table travel.reach travel.cost
          criteria.parity.tolerance criteria.parity.sizes criteria.parity.groups.*
          criteria.envy.sides.* criteria.spatial-inequality.tolerance
          criteria.local-fairness.epsilon criteria.local-fairness.beta
          criteria.local-fairness.ideal-size criteria.local-fairness.min-compactness
          alternatives.max-moved alternatives.size-change alternatives.min-units
          alternatives.max-units alternatives.keep alternatives.effort alternatives.seed
          alternatives.keep.column alternatives.keep-together alternatives.keep-regions
          alternatives.keep-walkers alternatives.min-compactness alternatives.max-trip-growth
          alternatives.max-group-moved alternatives.closable alternatives.closable.*
          alternatives.pairing
          change.ratio report.value-name report.votes-name report.currency report.distances
          report.publisher report.address report.date report.request
          ensemble.plans map.context map.crs map.tiles map.attribution publish.unit-counts
          publish.min-count"""
              .split("\\s+"));

  private final Diagnostics diagnostics;
  private final Set<String> given = new TreeSet<>();

  private KnownKeys(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Reports every key that is not known, and returns the dotted keys that are set. */
  public static Set<String> check(StudyKey root, Diagnostics diagnostics) {
    KnownKeys knownKeys = new KnownKeys(diagnostics);
    knownKeys.visit(root, "");
    return Collections.unmodifiableSet(knownKeys.given);
  }

  private void visit(StudyKey entry, String prefix) {
    List<String> known =
        ALL.stream()
            .filter(key -> key.startsWith(prefix))
            .map(key -> key.substring(prefix.length()).split("\\.", -1)[0])
            .distinct()
            .toList();
    if (entry.isGiven() && !prefix.isEmpty()) {
      given.add(entry.key());
    }
    boolean isValue = !entry.isMapping() && ALL.contains(prefix.replaceFirst("\\.$", ""));
    if (known.isEmpty() || isValue) {
      return;
    }
    if (known.contains("*")) {
      (prefix.equals("units.join.") ? entry.items() : entry.members())
          .forEach(member -> visit(member, prefix + "*."));
      return;
    }
    Set<String> seen = new HashSet<>();
    for (StudyKey member : entry.members()) {
      String name = CellText.fold(member.name());
      if (!known.contains(name)) {
        diagnostics.problem("%s: unknown key.%s", member.place(), advice(name, known));
      } else if (!seen.add(name)) {
        diagnostics.problem("%s: given twice. Keep one.", member.place());
      } else {
        visit(entry.at(name), prefix + name + ".");
      }
    }
  }

  private static String advice(String name, List<String> known) {
    List<String> elsewhere =
        ALL.stream()
            .map(key -> key.replaceFirst("\\.\\*$", ""))
            .distinct()
            .filter(key -> key.equals(name) || key.endsWith("." + name))
            .toList();
    String misplaced =
        elsewhere.isEmpty()
            ? ""
            : " For " + String.join(" or ", elsewhere) + ", check the indentation.";
    return QuotedNames.suggestion(name, known)
        + misplaced
        + " The keys here are "
        + String.join(", ", known)
        + ".";
  }
}
