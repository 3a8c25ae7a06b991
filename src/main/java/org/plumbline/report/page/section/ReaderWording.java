package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.plumbline.model.Bundles;
import org.plumbline.model.Message;
import org.plumbline.model.Units;
import org.plumbline.report.page.view.AuditView;

/**
 * Rewords a warning for the report's reader. The original is for the study's author, with ids, keys
 * and advice. The reader's pattern is under {@code caution.} and the original's key, and takes the
 * same arguments.
 */
public final class ReaderWording {
  /** Which argument of a warning is a plan's id, by the warning's key. */
  private static final Map<String, Integer> PLAN =
      Map.ofEntries(
          Map.entry("study.districts-without-groups", 0),
          Map.entry("study.districts-without-votes", 0),
          Map.entry("study.empty-districts", 0),
          Map.entry("study.moves-from-elsewhere", 3),
          Map.entry("study.no-route-to-own-site", 3),
          Map.entry("study.overlapping-zones", 3),
          Map.entry("study.similar-districts", 0),
          Map.entry("study.split-units", 3),
          Map.entry("study.unassigned-units", 3),
          Map.entry("study.zones-without-units", 0),
          Map.entry("geography.identical-plans", 0),
          Map.entry("geography.pieces-on-the-ground", 0),
          Map.entry("geography.units-barely-in-zones", 3),
          Map.entry("geography.zones-numbered", 0),
          Map.entry("geography.zones-without-shape", 0));

  /** Which is a list of units' ids. */
  private static final Map<String, Integer> UNITS =
      Map.ofEntries(
          Map.entry("study.groups-above-population", 1),
          Map.entry("study.islands", 1),
          Map.entry("study.missing-as-zero", 1),
          Map.entry("study.moves-from-elsewhere", 2),
          Map.entry("study.no-route-to-own-site", 2),
          Map.entry("study.overlapping-zones", 2),
          Map.entry("study.points-outside-shapes", 1),
          Map.entry("study.split-units", 2),
          Map.entry("study.subgroup-above-population", 2),
          Map.entry("study.unassigned-units", 2),
          Map.entry("study.units-far-from-roads", 2),
          Map.entry("study.units-off-roads", 2),
          Map.entry("study.units-without-groups", 2),
          Map.entry("study.units-without-location", 2),
          Map.entry("study.units-without-shape", 2),
          Map.entry("study.unreachable-pairs", 2),
          Map.entry("geography.units-barely-in-zones", 2));

  private static final int MOST_NAMES = 3;

  private ReaderWording() {}

  /** A message with no reader's pattern is fit for both. */
  public static String of(AuditView view, Message message) {
    String key = "caution." + message.key();
    if (!Bundles.holding(key, view.words().language()).containsKey(key)) {
      return view.words().say(message);
    }
    Object[] arguments = message.arguments().toArray();
    Integer plan = PLAN.get(message.key());
    if (plan != null) {
      arguments[plan] = titles(view, arguments[plan]);
    }
    Integer units = UNITS.get(message.key());
    if (units != null) {
      arguments[units] = unitNames(view, arguments[units]);
    }
    return view.say(key, arguments);
  }

  private static String titles(AuditView view, Object ids) {
    List<String> titles =
        new ArrayList<>(
            listed(ids).stream()
                .map(id -> view.audit().plan(id).map(view::quoted).orElse(id))
                .toList());
    if (unlisted(ids) > 0) {
      titles.add(view.say("report.list.more", unlisted(ids)));
    }
    return view.words().list(titles);
  }

  /** The end of a sentence that names a few of the units; empty where they have only ids. */
  private static String unitNames(AuditView view, Object ids) {
    Units units = view.study().units();
    Map<String, Integer> index = units.indexById();
    List<String> names =
        listed(ids).stream()
            .map(index::get)
            .filter(Objects::nonNull)
            .filter(unit -> !units.name(unit).equals(units.id(unit)))
            .map(units::name)
            .limit(MOST_NAMES)
            .toList();
    if (names.isEmpty()) {
      return "";
    }
    boolean all = names.size() == listed(ids).size() + unlisted(ids);
    return view.say(all ? "caution.names.all" : "caution.names.some", view.words().list(names));
  }

  /** An argument is one id, or a message that holds the first few and the number of the rest. */
  private static List<String> listed(Object ids) {
    return ids instanceof Message list && list.arguments().get(0) instanceof List<?> first
        ? first.stream().map(String::valueOf).toList()
        : List.of(ids.toString());
  }

  private static int unlisted(Object ids) {
    return ids instanceof Message list && list.arguments().get(1) instanceof Number rest
        ? Math.max(0, rest.intValue())
        : 0;
  }
}
