package org.plumbline.report.page.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.plumbline.audit.Move;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.model.Units;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/**
 * Lists an adoptable plan's moves by name: of the units if they have any, else of the districts.
 */
public final class MoveList {
  /** A longer list is left to the map and the file. */
  private static final int FEW = 20;

  private final AuditView view;
  private final Words words;
  private final PlanAudit plan;
  private final Units units;
  private final boolean counts;

  /** The moves that share both ends. */
  private final List<List<Move>> routes;

  public MoveList(AuditView view, PlanAudit plan) {
    this.view = view;
    this.plan = plan;
    words = view.words();
    units = view.study().units();
    counts = view.study().settings().publishUnitCounts();
    Map<List<Integer>, List<Move>> byEnds = new LinkedHashMap<>();
    for (Move move : plan.moves()) {
      byEnds.computeIfAbsent(List.of(move.from(), move.to()), ends -> new ArrayList<>()).add(move);
    }
    routes = List.copyOf(byEnds.values());
  }

  /** How many units the plan moves or, if it only merges whole districts, how many of those. */
  public String size() {
    return onlyMerges()
        ? words.say("plan.size.mergers", routes.size())
        : words.say("plan.size.moves", plan.moves().size());
  }

  public String title() {
    return onlyMerges()
        ? words.say("plan.mergers", routes.size())
        : words.say("plan.moves", plan.moves().size());
  }

  /** Empty for a plan that has no list of moves, or a long one. */
  public List<Block> blocks() {
    boolean named = !onlyMerges() && plan.moves().stream().allMatch(this::isNamed);
    List<List<Move>> rows = named ? plan.moves().stream().map(List::of).toList() : routes;
    if (rows.isEmpty() || rows.size() > FEW) {
      return List.of();
    }
    // An order by size would itself say something about withheld counts.
    List<List<Move>> listed =
        rows.stream().sorted(Comparator.comparingDouble(row -> -people(row).orElse(0))).toList();

    Table.Builder<List<Move>> table = Table.of(words.say("plan.moves-table"), listed);
    if (named) {
      table.cells(words.say("plan.unit"), row -> unit(row.get(0).unit()));
    }
    table
        .text(words.say("plan.from"), row -> district(row.get(0).from()))
        .text(words.say("plan.to"), row -> district(row.get(0).to()));
    if (!named && !onlyMerges()) {
      table.number(words.say("companion.units"), words, NumberStyle.COUNT, List::size);
    }
    table.optional(words.say("report.column.people"), words, NumberStyle.COUNT, this::people);
    return List.of(table.build());
  }

  /** Whether every move is part of a district that goes whole to one other, and ceases to exist. */
  private boolean onlyMerges() {
    List<String> closed = plan.changeFromAudited().map(PlanChange::closed).orElse(List.of());
    return !routes.isEmpty()
        && routes.size() == closed.size()
        && routes.stream().allMatch(route -> closed.contains(id(route.get(0).from())));
  }

  private boolean isNamed(Move move) {
    return !units.name(move.unit()).equals(units.id(move.unit()));
  }

  private OptionalDouble people(List<Move> moves) {
    return counts
        ? OptionalDouble.of(moves.stream().mapToDouble(move -> units.people(move.unit())).sum())
        : OptionalDouble.empty();
  }

  private Cell unit(int unit) {
    MapView map = MapView.of(plan.id()).comparedWith(view.audited().id());
    return view.onMap(units.name(unit), map.selectingUnit(units.id(unit)));
  }

  private String district(int index) {
    return view.districtName(id(index));
  }

  private String id(int district) {
    return plan.sites().get(district).id();
  }
}
