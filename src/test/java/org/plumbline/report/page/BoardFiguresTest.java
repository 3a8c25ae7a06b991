package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.audit.Audit;
import org.plumbline.audit.PlanAudit;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.board.UseChart;
import org.plumbline.report.page.board.UseTables;
import org.plumbline.report.page.section.GivenPlanRanking;
import org.plumbline.report.page.section.PlanFigures;
import org.plumbline.report.page.section.PlansSideBySide;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.testing.TestStudy;

class BoardFiguresTest {
  /** Today the schools have 130, 50 and 90 children; the audited plan gives them 90, 90 and 90. */
  private static TestStudy town() {
    return TestStudy.assigning(0, 0, 1, 1, 2, 2)
        .people(45, 45, 40, 50, 80, 10)
        .capacities(100, 100, 100)
        .earlierPlan("today", 0, 0, 0, 1, 2, 2)
        .earlierPlan("closure", 0, 0, 0, 2, 2, 2)
        .forecast("2030", 45, 45, 60, 60, 50, 10)
        .regions("Middle", 0, 0, 0, 1, 2, 1)
        .walkZone(0, 0, 2)
        .walkZone(2, 4);
  }

  private static AuditView view(TestStudy study) {
    return new AuditView(Examples.quickAudit(study), Locale.ROOT);
  }

  private static Table firstTable(List<Block> blocks) {
    return (Table) blocks.stream().filter(Table.class::isInstance).findFirst().orElseThrow();
  }

  /** Each row's cells, with the mark of any that is outside the band. */
  private static List<String> rows(Table table) {
    return table.rows().stream()
        .map(row -> String.join("|", row.stream().map(BoardFiguresTest::marked).toList()))
        .toList();
  }

  private static String marked(Cell cell) {
    return cell.text() + cell.tone().replace("number", "");
  }

  private static List<String> column(Table table, String label) {
    int index = table.columns().stream().map(Table.Column::label).toList().indexOf(label);
    assertThat(index).as(label).isPositive();
    return table.rows().stream().map(row -> row.get(index).text()).toList();
  }

  @Test
  void everySchoolIsMarkedUnderEveryPlanTodayAndInTheForecast() {
    List<Block> blocks = new UseTables(view(town())).blocks();

    assertThat(firstTable(blocks).columns())
        .extracting(Table.Column::label)
        .containsExactly("School", "Capacity", "today", "Audited (audited)", "closure");
    assertThat(rows(firstTable(blocks)))
        .containsExactly(
            "d0|100|130% over|90%|130% over", "d1|100|50% under|90%|–", "d2|100|90%|90%|140% over");
    Block.Fold forecast = (Block.Fold) blocks.get(blocks.size() - 1);
    assertThat(rows(firstTable(forecast.blocks())))
        .containsExactly(
            "d0|100|150% over|90%|150% over",
            "d1|100|60% under|120% over|–", "d2|100|60% under|60% under|120% over");
  }

  @Test
  void useJustOutsideTheBandDoesNotReadAsItsEnd() {
    TestStudy study =
        TestStudy.assigning(0, 1, 2, 3)
            .people(1001, 1000, 800, 799)
            .capacities(1000, 1000, 1000, 1000);

    assertThat(rows(firstTable(new UseTables(view(study)).blocks())))
        .containsExactly(
            "d0|1,000|100.1% over", "d1|1,000|100%", "d2|1,000|80%", "d3|1,000|79.9% under");
  }

  @Test
  void manySchoolsAreFoldedAndNoSeatsGiveNothing() {
    int[] each = IntStream.range(0, 31).toArray();
    double[] seats = IntStream.of(each).mapToDouble(site -> site + 1).toArray();
    AuditView many = view(TestStudy.assigning(each).capacities(seats));
    AuditView seatless = view(TestStudy.assigning(0, 1));

    assertThat(new UseTables(many).blocks()).singleElement().isInstanceOf(Block.Fold.class);
    assertThat(new UseChart(many).figure(2).orElseThrow().guide()).contains("2 of 31");
    assertThat(new UseTables(seatless).blocks()).isEmpty();
    assertThat(new UseChart(seatless).figure(2)).isEmpty();
  }

  @Test
  void theChartGivesUseBeforeAndAfterWithTheStudysBand() {
    Figure chart = new UseChart(view(town().band(0.5, 0.85))).figure(2).orElseThrow();

    assertThat(rows(chart.values().get(0)))
        .containsExactly("d0|90|100|130% over|90% over", "d1|90|100|50%|90% over");
    assertThat(chart.legend()).extracting(Figure.Key::label).contains("Wanted: 50% to 85%");
  }

  @Test
  void plansStandSideBySideOnTheBoardsFigures() {
    Table table = firstTable(PlansSideBySide.of(view(town())).blocks());

    assertThat(column(table, "Schools not 80% to 100% full")).containsExactly("2", "2", "0");
    assertThat(column(table, "Forecast number over capacity (2030)"))
        .containsExactly("50", "70", "20");
    assertThat(column(table, "Walkers")).containsExactly("165", "165", "125");
    assertThat(column(table, "Splits (Middle)")).containsExactly("1", "0", "2");
    assertThat(column(table, "Small parts (Middle)")).containsExactly("1", "0", "1");
  }

  @Test
  void aPlanIsUnbeatenIfItIsBestOnWalkersOrMovesFewer() {
    AuditView view = view(town());
    GivenPlanRanking ranking = new GivenPlanRanking(view);

    assertThat(ranking.unbeaten())
        .extracting(PlanAudit::id)
        .containsExactly("audited", "today", "closure");
    assertThat(ranking.bestAt(view.audit().baseline()))
        .extracting(Indicator::label)
        .containsExactly("Walkers", "Share moved");
  }

  @Test
  void theOpeningNamesAnOptionWithNoPriceThoughItIsBestAtNothing() {
    // Over capacity: 20 today, 15 audited, 10 under "mild", and none under "far".
    TestStudy study =
        TestStudy.assigning(0, 0, 1, 1, 0, 0)
            .people(5, 5, 5, 5, 5, 5)
            .capacities(5, 100)
            .walkZone(0, 1)
            .earlierPlan("today", 0, 0, 0, 0, 0, 1)
            .earlierPlan("far", 0, 1, 1, 1, 1, 1)
            .earlierPlan("mild", 0, 0, 1, 1, 0, 1);

    assertThat(Examples.text(Examples.report(Examples.quickAudit(study))))
        .contains(
            "“far” is the best of 4 given plans on number over capacity (if all enrol): 0, not 15, moving 67% of children, but worse on walkers.",
            "“mild” is worse on no leading figure, and better on number over capacity (if all enrol): 10, not 15");
  }

  @Test
  void thePriceListsEachOfTheBoardsFiguresThatWorsens() {
    AuditView view = view(town());

    assertThat(rows(firstTable(PlanFigures.price(view, view.audit().baseline()))))
        .containsExactly(
            "Number over capacity (if all enrol)|0|30 worse",
            "Schools not 80% to 100% full|0|2 worse",
            "Forecast number over capacity (2030)|20|50 worse");
  }

  @Test
  void splitsShowForEveryKindOfStudyAndSmallFeedsOnlyForSchools() {
    for (StudyKind kind : List.of(StudyKind.ELECTIONS, StudyKind.FUNDING)) {
      Audit alone =
          Examples.quickAudit(
              TestStudy.assigning(0, 0, 1, 1).kind(kind).regions("County", 0, 1, 1, 1));

      assertThat(Examples.text(Examples.report(alone)))
          .contains("Splits (County)", "Parts (County)")
          .doesNotContain("Small parts");
    }
  }
}
