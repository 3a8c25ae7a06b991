package org.plumbline.study.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.model.Settings;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.IdIndex;

/** Reads the keys that gather the study's groups under new names. */
final class CoalitionsReader {
  private final List<String> groups;

  CoalitionsReader(StudyKey root) {
    groups = root.at("units").at("groups").members().stream().map(StudyKey::name).toList();
  }

  /** A group that is merged with no other stands alone. */
  List<Settings.Coalition> merged(StudyKey key) {
    List<Settings.Coalition> merged = new ArrayList<>(coalitions(key));
    if (!merged.isEmpty()) {
      for (int group : leftOver(merged)) {
        if (merged.stream().anyMatch(coalition -> coalition.name().equals(groups.get(group)))) {
          key.reject(
              "\"%s\" names both a merged group and a group outside it. Rename one.",
              groups.get(group));
        }
        merged.add(new Settings.Coalition(groups.get(group), List.of(group)));
      }
    }
    return List.copyOf(merged);
  }

  List<Settings.Coalition> twoSides(StudyKey key) {
    List<Settings.Coalition> sides = coalitions(key);
    if (key.isGiven() && sides.size() != 2) {
      key.reject("give exactly two sides, each a list of groups.");
    } else if (key.isGiven() && !leftOver(sides).isEmpty()) {
      key.reject(
          "every group must be on a side. Add %s.",
          QuotedNames.some(leftOver(sides).stream().map(groups::get).toList()));
    }
    return sides;
  }

  private List<Integer> leftOver(List<Settings.Coalition> coalitions) {
    return IntStream.range(0, groups.size())
        .boxed()
        .filter(
            group -> coalitions.stream().noneMatch(coalition -> coalition.groups().contains(group)))
        .toList();
  }

  private List<Settings.Coalition> coalitions(StudyKey key) {
    IdIndex index = new IdIndex(groups, Set.of());
    Set<Integer> placed = new HashSet<>();
    List<Settings.Coalition> coalitions = new ArrayList<>();
    for (StudyKey coalition : key.members()) {
      if (coalition.texts().isEmpty()) {
        coalition.reject("list its groups, as in [A, B].");
      }
      for (String name : coalition.texts()) {
        if (index.peek(name) == IdIndex.NONE) {
          coalition.reject(
              "\"%s\" is not one of units.groups.%s", name, QuotedNames.suggestion(name, groups));
        } else if (!placed.add(index.peek(name))) {
          coalition.reject("the group \"%s\" is listed twice. Keep one.", name);
        }
      }
      coalitions.add(
          new Settings.Coalition(
              coalition.name(), coalition.texts().stream().map(index::peek).toList()));
    }
    return List.copyOf(coalitions);
  }
}
