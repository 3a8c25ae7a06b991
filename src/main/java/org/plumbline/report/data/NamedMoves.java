package org.plumbline.report.data;

import java.util.List;
import org.plumbline.audit.Move;
import org.plumbline.audit.PlanAudit;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Units;

/** An adoptable plan's moves as people read them, with the names beside the ids. */
final class NamedMoves {
  private static final List<String> HEADER =
      List.of("unit", "unit_name", "from", "from_name", "to", "to_name", "people");

  private NamedMoves() {}

  static DataFile of(Study study, PlanAudit plan) {
    int columns = HEADER.size() - (study.settings().publishUnitCounts() ? 0 : 1);
    Units units = study.units();
    Csv csv = new Csv(HEADER.subList(0, columns));
    for (Move move : plan.moves()) {
      Site from = plan.sites().get(move.from());
      Site to = plan.sites().get(move.to());
      int unit = move.unit();
      List<Object> row =
          List.of(
              units.id(unit),
              units.name(unit),
              from.id(),
              from.name(),
              to.id(),
              to.name(),
              units.people(unit));
      csv.row(row.subList(0, columns));
    }
    return DataFile.published(plan.file("named-moves.csv"), DataFile.Kind.MOVES, csv.text());
  }
}
