package org.plumbline.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Everything that an audit needs, read and validated.
 *
 * @param notes Markdown for the report, or the empty string
 * @param sites one for each district of any plan, and for each unused site that counts as open.
 *     Either all have a value or none does. Capacities are those under the audited plan.
 * @param plans in the study file's order; the first is the baseline
 * @param unusedRows for each joined table that has them, the number of rows that are no unit's
 */
public record Study(
    String title,
    StudyKind kind,
    String notes,
    Units units,
    Geography geography,
    List<Site> sites,
    Optional<Travel> travel,
    List<Plan> plans,
    Plan audited,
    Settings settings,
    Backdrop backdrop,
    List<InputFile> inputs,
    List<Warning> warnings,
    Map<String, Integer> unusedRows) {

  public Study {
    sites = List.copyOf(sites);
    plans = List.copyOf(plans);
    inputs = List.copyOf(inputs);
    warnings = List.copyOf(warnings);
    unusedRows = Collections.unmodifiableMap(new TreeMap<>(unusedRows));
  }

  /** A study with no unused rows. */
  public Study(
      String title,
      StudyKind kind,
      String notes,
      Units units,
      Geography geography,
      List<Site> sites,
      Optional<Travel> travel,
      List<Plan> plans,
      Plan audited,
      Settings settings,
      Backdrop backdrop,
      List<InputFile> inputs,
      List<Warning> warnings) {
    this(
        title, kind, notes, units, geography, sites, travel, plans, audited, settings, backdrop,
        inputs, warnings, Map.of());
  }

  /** This study with other figures for the same sites, and other settings. */
  public Study with(List<Site> sameSites, Settings other) {
    return new Study(
        title,
        kind,
        notes,
        units,
        geography,
        sameSites,
        travel,
        plans,
        audited,
        other,
        backdrop,
        inputs,
        warnings,
        unusedRows);
  }

  /** This study with bare sites added after its own, and so with no travel. */
  public Study withDistricts(List<String> ids) {
    List<Site> all = Stream.concat(sites.stream(), ids.stream().map(Site::bare)).toList();
    return new Study(
        title,
        kind,
        notes,
        units,
        geography,
        all,
        Optional.empty(),
        plans,
        audited,
        settings,
        backdrop,
        inputs,
        warnings,
        unusedRows);
  }

  public Plan baseline() {
    return plans.get(0);
  }

  public boolean hasValues() {
    return sites.stream().allMatch(site -> site.value().isPresent());
  }

  public boolean hasFunding() {
    return units.hasFunding() || sites.stream().anyMatch(site -> site.funding().isPresent());
  }
}
