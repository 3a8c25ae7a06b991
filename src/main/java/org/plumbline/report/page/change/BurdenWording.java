package org.plumbline.report.page.change;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.board.BurdenDetails;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.measures.change.PlanChange.GroupChange;
import org.plumbline.model.Tolerance;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/**
 * Words what {@code better-burden} does in place of the audited plan. Moves count from the
 * baseline.
 */
public final class BurdenWording {
  /** One group's share moved under the audited plan, and under this one. */
  public record Shift(String group, double before, double after) {}

  private final AuditView view;
  private final Words words;
  private final PlanAudit plan;
  private final BurdenDetails details;
  private final PlanChange audited;

  private BurdenWording(AuditView view, PlanAudit plan, BurdenDetails details) {
    this.view = view;
    this.plan = plan;
    this.details = details;
    words = view.words();
    audited = view.audited().change().orElseThrow();
  }

  /** Absent for any other plan. */
  public static Optional<BurdenWording> of(AuditView view, PlanAudit plan) {
    return plan.computed()
        .flatMap(computed -> computed.details(BurdenDetails.class))
        .map(details -> new BurdenWording(view, plan, details));
  }

  /** Without closures or seats, nothing holds it to the audited plan's purpose. */
  public boolean hasMeasuredJob() {
    return !audited.closed().isEmpty() || view.audited().measures().overflow().isPresent();
  }

  /** What it matches of the audited plan. */
  public String job() {
    List<String> parts = new ArrayList<>();
    if (!audited.closed().isEmpty()) {
      parts.add(words.say("plan.burden.job.closures"));
    }
    if (view.audited().measures().overflow().isPresent()) {
      parts.add(words.say("plan.burden.job.overflow"));
    }
    if (!hasMeasuredJob()) {
      return words.say("plan.burden.job.unknown");
    }
    parts.add(words.say("plan.burden.job.moves"));
    String job = words.say("plan.burden.job", words.list(parts));
    return view.study().sites().stream().anyMatch(site -> site.enrolment().isPresent())
        ? job + " " + words.say("plan.burden.job.residents")
        : job;
  }

  public String gain() {
    Words.Pair shares =
        words.apart(NumberStyle.FINE_PERCENT, details.auditedMoved(), details.moved());
    return details.moved() == 0
        ? words.say("plan.burden.gain.all", shares.first(), details.auditedGroup())
        : words.say(
            "plan.burden.gain",
            shares.first(),
            details.auditedGroup(),
            shares.second(),
            details.group());
  }

  /** Absent where either figure is withheld. */
  public Optional<Shift> shift(String group) {
    return moves(audited, group)
        .flatMap(
            before ->
                moves(own(), group).map(after -> new Shift(group, before.moved(), after.moved())));
  }

  /** The groups of which it moves more than the audited plan does, the largest rise first. */
  public List<Shift> rises() {
    return audited.byGroup().keySet().stream()
        .flatMap(group -> shift(group).stream())
        .filter(shift -> shift.after() > shift.before() + Tolerance.FIGURE)
        .sorted(Comparator.comparingDouble(shift -> shift.before() - shift.after()))
        .toList();
  }

  /** A table of each group's movers under both plans; empty if all are withheld. */
  public List<Block> byGroup() {
    List<String> groups =
        Stream.of(audited, own())
            .flatMap(change -> change.byGroup().keySet().stream())
            .distinct()
            .toList();
    if (groups.isEmpty()) {
      return List.of();
    }
    return List.of(
        Table.of(words.say("plan.burden.table", view.audit().baseline().title()), groups)
            .text(words.say("report.column.group"), group -> group)
            .add(column("report.column.audited"), group -> moves(audited, group).map(this::cell))
            .add(column("report.column.this-plan"), group -> moves(own(), group).map(this::cell))
            .build());
  }

  /** Who is moved more, and every school that it closes instead, keeps open or leaves unopened. */
  public List<Block> price() {
    BlockListBuilder blocks = view.newBlocks();
    if (!details.closedInstead().isEmpty()) {
      blocks
          .caution(
              "plan.burden.closes", details.closedInstead().size(), names(details.closedInstead()))
          .text("plan.burden.keeps", names(details.keptOpen()));
      List<String> figures = new SiteFigures(view).ofClosures(own().closed(), audited.closed());
      if (!figures.isEmpty()) {
        blocks.add(Block.text(String.join(" ", figures)));
      }
    }
    if (!unopened().isEmpty()) {
      blocks.caution("plan.burden.unopened", names(unopened()));
    }
    List<String> more = rises().stream().map(this::rise).toList();
    if (!more.isEmpty()) {
      blocks.text("plan.burden.more", words.list(more));
    }
    return blocks.note("plan.burden.weighs").blocks();
  }

  public int closedInstead() {
    return details.closedInstead().size();
  }

  /** The ids of the schools that the audited plan opens and this one does not. */
  public List<String> unopened() {
    return audited.opened().stream().filter(id -> !own().opened().contains(id)).toList();
  }

  public List<String> limits() {
    return details.limits().stream().map(words::say).toList();
  }

  private String rise(Shift shift) {
    Words.Pair shares = words.apart(NumberStyle.FINE_PERCENT, shift.before(), shift.after());
    return words.say("movers.mean.group", shift.group(), shares.first(), shares.second());
  }

  private PlanChange own() {
    return plan.change().orElseThrow();
  }

  private static Optional<GroupChange> moves(PlanChange change, String group) {
    return Optional.ofNullable(change.byGroup().get(group));
  }

  private Table.Column column(String key) {
    return new Table.Column(words.say(key), "", true);
  }

  private Cell cell(GroupChange moves) {
    return Cell.of(
        words.say(
            "plan.burden.movers",
            words.count(moves.people()),
            words.show(NumberStyle.FINE_PERCENT, moves.moved())));
  }

  private String names(List<String> ids) {
    List<String> names =
        ids.stream()
            .map(view::districtName)
            .sorted(Collator.getInstance(words.language()))
            .toList();
    // "Brown, W." would read as two schools in a list with commas.
    return names.stream().anyMatch(name -> name.contains(","))
        ? String.join("; ", names)
        : words.list(names);
  }
}
