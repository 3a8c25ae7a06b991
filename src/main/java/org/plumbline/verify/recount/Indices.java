package org.plumbline.verify.recount;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.verify.published.Unreadable;

/** Turns the ids in published files back into a study's indices. */
public final class Indices {
  private final Map<String, Integer> units;
  private final Map<String, Integer> sites;
  private final Map<String, Integer> groups;

  public Indices(Study study) {
    units = indexOf(IntStream.range(0, study.units().count()).mapToObj(study.units()::id).toList());
    sites = indexOf(study.sites().stream().map(Site::id).toList());
    groups = indexOf(study.units().groups().names());
  }

  public int unit(String id) {
    return find(units, id, "unit");
  }

  public int site(String id) {
    return find(sites, id, "district");
  }

  public boolean hasSite(String id) {
    return sites.containsKey(id);
  }

  public int group(String name) {
    return find(groups, name, "group");
  }

  public static double number(String cell) {
    try {
      return Double.parseDouble(cell);
    } catch (NumberFormatException e) {
      throw new Unreadable("'" + cell + "' is not a number", e);
    }
  }

  private static int find(Map<String, Integer> index, String id, String noun) {
    Integer found = index.get(id);
    if (found == null) {
      throw new Unreadable("the study has no " + noun + " '" + id + "'");
    }
    return found;
  }

  private static Map<String, Integer> indexOf(List<String> ids) {
    Map<String, Integer> index = new HashMap<>();
    ids.forEach(id -> index.put(id, index.size()));
    return index;
  }
}
