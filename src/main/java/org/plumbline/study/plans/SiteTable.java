package org.plumbline.study.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Location;
import org.plumbline.model.Site;
import org.plumbline.study.geography.Places;
import org.plumbline.study.geography.PlacesReader;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.rows.JoinedRows;
import org.plumbline.study.rows.RowFilter;

/** The sites' file. A row is checked only if the study uses it. */
public final class SiteTable {
  private final ReadContext reading;
  private final StudyKey section;
  private final JoinedRows rows;
  private final AlignedColumn id;
  private final List<String> ids;
  private final Places places;

  public SiteTable(ReadContext reading) {
    this.reading = reading;
    section = reading.root().at("sites");
    rows = JoinedRows.of(reading.files().section(section));
    if (rows.count() == 0) {
      throw section
          .at("file")
          .fault(
              "%s has no rows. Add a row for each site, or remove sites to audit without them.",
              file());
    }
    id = rows.ids(section);
    ids = id.texts();
    if (ids.stream().allMatch(String::isEmpty)) {
      throw section
          .at("id")
          .fault(
              "%s is blank in every row. Name the column that holds the sites' ids.", id.place());
    }
    places =
        reading
            .diagnostics()
            .attempt(new PlacesReader(reading, section, rows, ids)::read)
            .orElse(Places.nowhere(rows.count()));
  }

  String file() {
    return rows.table().name();
  }

  /** Every row's id, in the file's order. */
  List<String> ids() {
    return ids;
  }

  /** Whether a site has this id, in any case or spacing, or this alias. */
  boolean has(String name) {
    return Stream.concat(ids.stream(), section.at("aliases").members().stream().map(StudyKey::name))
        .map(IdIndex::normalized)
        .anyMatch(IdIndex.normalized(name)::equals);
  }

  /** Which rows meet the conditions under this key. */
  IntPredicate matching(StudyKey where) {
    return RowFilter.matching(rows, where, where.members());
  }

  Optional<Location> location(int row) {
    return places.points().get(row);
  }

  /** The row's site with nothing but its id and location, which need no checking. */
  Site located(int row) {
    OptionalDouble none = OptionalDouble.empty();
    return new Site(ids.get(row), ids.get(row), location(row), none, none, none);
  }

  private List<String> names() {
    return reading
        .diagnostics()
        .attempt(() -> rows.optional(section.at("name")))
        .flatMap(Function.identity())
        .orElse(id)
        .texts();
  }

  /** The sites of these rows, under these ids. */
  List<Site> sites(int[] used, List<String> siteIds) {
    checkUnique(used);
    List<String> names = section.at("name").isGiven() ? names() : List.of();
    SiteAmounts amounts = new SiteAmounts(rows, ids, used, reading.diagnostics());
    List<OptionalDouble> capacities = amounts.ofSomeSites(section.at("capacity"));
    List<OptionalDouble> values = amounts.ofEverySite(section.at("value"));
    List<OptionalDouble> funding = amounts.ofEverySite(section.at("funding"));
    List<OptionalDouble> enrolments = amounts.ofSomeSites(section.at("enrolment"));
    List<Map<String, Double>> otherValues = amounts.byName(section.at("other-values"));
    List<Site> sites = new ArrayList<>();
    for (int site = 0; site < used.length; site++) {
      String name =
          names.isEmpty() || names.get(used[site]).isEmpty()
              ? siteIds.get(site)
              : names.get(used[site]);
      sites.add(
          new Site(
              siteIds.get(site),
              name,
              location(used[site]),
              capacities.get(site),
              values.get(site),
              funding.get(site),
              enrolments.get(site),
              otherValues.get(site)));
    }
    return sites;
  }

  private void checkUnique(int[] used) {
    Map<String, Integer> rowOf = new HashMap<>();
    Arrays.stream(used).forEach(row -> rowOf.put(ids.get(row), row));
    List<String> repeated =
        IntStream.range(0, ids.size())
            .filter(row -> rowOf.getOrDefault(ids.get(row), row) != row)
            .mapToObj(id::describe)
            .toList();
    if (!repeated.isEmpty()) {
      reading
          .diagnostics()
          .problem(
              "%s: duplicate ids: %s. Keep one row for each site.",
              id.place(), QuotedNames.some(repeated));
    }
  }
}
