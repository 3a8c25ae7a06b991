package org.plumbline.report.page.finding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.criteria.local.LocalFinding.DeviatingGroup;
import org.plumbline.model.Study;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Shows the audited plan's deviating groups, and the districts that split them. */
final class DeviatingGroupsPanel {
  private static final int MOST_PER_SIDE = 4;
  private static final int MOST_NAMES = 5;

  private final AuditView view;
  private final Words words;
  private final List<DeviatingGroup> deviatingGroups;
  private final Map<String, Integer> unitIndex;

  DeviatingGroupsPanel(AuditView view, LocalFinding finding) {
    this.view = view;
    words = view.words();
    deviatingGroups = finding.groups();
    unitIndex = view.study().units().indexById();
  }

  List<Block> blocks() {
    DeviatingGroup strongest = deviatingGroups.get(0);
    List<String> districts = districts(strongest);
    BlockListBuilder blocks =
        view.newBlocks()
            .text(
                "local.finding.strongest-area",
                words.count(strongest.people()),
                words.count(strongest.unhappy()),
                strongest.side(),
                districts.size(),
                view.districtNames(districts, MOST_NAMES));

    List<Integer> listed = listed();
    blocks.add(table(listed));
    if (listed.size() < deviatingGroups.size()) {
      blocks.note("local.finding.more", deviatingGroups.size());
    }
    return view.newBlocks()
        .heading("local.finding.who")
        .columns(blocks.blocks(), view.picture(outlined(0)))
        .blocks();
  }

  /** The strongest few of every side, so that one side's do not crowd out another's. */
  private List<Integer> listed() {
    Map<String, Integer> seen = new HashMap<>();
    List<Integer> listed = new ArrayList<>();
    for (int rank = 0; rank < deviatingGroups.size(); rank++) {
      if (seen.merge(deviatingGroups.get(rank).side(), 1, Integer::sum) <= MOST_PER_SIDE) {
        listed.add(rank);
      }
    }
    return listed;
  }

  private Table table(List<Integer> ranks) {
    return Table.of(words.say("local.finding.table"), ranks)
        .cells(
            words.say("local.finding.area"),
            rank ->
                view.onMap(
                    words.say(
                        "local.finding.area-name", rank + 1, deviatingGroups.get(rank).side()),
                    outlined(rank)))
        .text(
            words.say("local.finding.now-in"),
            rank -> view.districtNames(districts(deviatingGroups.get(rank)), MOST_NAMES))
        .number(
            words.say("local.finding.cut-out"),
            words,
            NumberStyle.COUNT,
            rank -> deviatingGroups.get(rank).unhappy())
        .number(
            words.say("local.finding.strength"),
            words,
            NumberStyle.FINE_PERCENT,
            rank -> deviatingGroups.get(rank).strength())
        .build();
  }

  private MapView outlined(int rank) {
    return view.auditedMap().outlining(rank);
  }

  /**
   * The ids of the districts that the deviating group lies in, that with most of its people first.
   */
  private List<String> districts(DeviatingGroup deviating) {
    Study study = view.study();
    Map<Integer, Double> people = new TreeMap<>();
    for (String id : deviating.units()) {
      int unit = Objects.requireNonNull(unitIndex.get(id));
      people.merge(
          study.audited().assignment().district(unit), study.units().people(unit), Double::sum);
    }
    return people.entrySet().stream()
        .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
        .map(entry -> study.sites().get(entry.getKey()).id())
        .toList();
  }
}
