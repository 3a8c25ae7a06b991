package org.plumbline.study.plans;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.IdIndex;

/** Finds the site that the study file names: by a plan's name for it, an alias, or its id. */
public final class SiteNames {
  /** A row of the sites' file that is no site of the study. */
  public static final int UNUSED = -2;

  private final Map<String, Integer> sites = new TreeMap<>();
  private final IdIndex index;

  public SiteNames(StudyKey root, Districts districts, Optional<SiteTable> table) {
    List<String> ids = table.map(SiteTable::ids).orElse(List.of());
    ids.forEach(id -> sites.put(id, UNUSED));
    for (int site = 0; site < districts.rows().size(); site++) {
      sites.put(ids.get(districts.rows().get(site)), site);
    }
    Map<String, Integer> byId = Map.copyOf(sites);
    IdIndex rows = new IdIndex(ids, Set.of());
    for (StudyKey alias : root.at("sites").at("aliases").members()) {
      int row = rows.peek(alias.text().orElse(""));
      if (row != IdIndex.NONE) {
        sites.put(alias.name(), byId.getOrDefault(ids.get(row), UNUSED));
      }
    }
    sites.putAll(districts.siteByName());
    index = new IdIndex(List.copyOf(sites.keySet()), Set.of());
  }

  /** The site's index, {@link #UNUSED}, or {@link IdIndex#NONE} for a name that nothing has. */
  public int find(String name) {
    int known = index.peek(name);
    return known == IdIndex.NONE ? known : sites.getOrDefault(index.ids().get(known), UNUSED);
  }

  /** The site's index or {@link #UNUSED}. An unknown name is a fault of this key. */
  public int require(String name, StudyKey key) {
    int site = find(name);
    if (site == IdIndex.NONE) {
      throw key.fault(
          "there is no site \"%s\".%s", name, QuotedNames.suggestion(name, index.ids()));
    }
    return site;
  }
}
