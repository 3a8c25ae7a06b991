package org.plumbline.report.page.section;

import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.MeasureIndicators;

/** Tabulates the audited plan's districts. A column that no district has is left out. */
public final class DistrictTable {
  private DistrictTable() {}

  public static Section of(AuditView view) {
    Words words = view.words();
    Table.Builder<DistrictMeasures> table =
        Table.of(words.say("companion.districts-table", view.quoted(view.audited())), inOrder(view))
            .cells(
                words.say("report.column.district"), d -> view.district(d.id(), view.auditedMap()))
            .number(
                words.say("report.column.people"),
                words,
                NumberStyle.COUNT,
                DistrictMeasures::people)
            .optional(
                words.say("companion.enrolment"),
                words,
                NumberStyle.COUNT,
                DistrictMeasures::enrolment)
            .optional(
                words.say("companion.capacity"),
                words,
                NumberStyle.COUNT,
                DistrictMeasures::capacity)
            .optional(
                words.say("companion.walkers"), words, NumberStyle.COUNT, DistrictMeasures::walkers)
            .optional(
                words.say("companion.value"), words, NumberStyle.AMOUNT, DistrictMeasures::value)
            .optional(
                words.say("companion.funding"),
                words,
                NumberStyle.MONEY,
                DistrictMeasures::fundingPerPerson)
            .optional(
                words.say("companion.travel"),
                words,
                NumberStyle.TRAVEL,
                DistrictMeasures::meanTravel);
    if (view.study().kind() == StudyKind.ELECTIONS) {
      table.number(
          words.say("companion.from-mean"),
          words,
          NumberStyle.FINE_PERCENT,
          DistrictMeasures::sizeDeviation);
    }
    table.add(
        new Table.Column(words.say("companion.winner"), "", false), d -> d.winner().map(Cell::of));
    for (String party : view.study().units().votes().names()) {
      table.optional(
          words.say("companion.votes", party),
          words,
          NumberStyle.FINE_PERCENT,
          d -> d.voteShare(party, d.votes().keySet()));
    }
    for (String group : view.study().units().groups().names()) {
      table.optional(group, words, NumberStyle.PERCENT, district -> district.groupShare(group));
    }
    table
        .number(words.say("companion.units"), words, NumberStyle.COUNT, DistrictMeasures::units)
        .optional(
            words.say("companion.pieces"),
            words,
            NumberStyle.COUNT,
            d -> MeasureIndicators.widen(d.pieces()))
        .optional(
            words.say("companion.polsby-popper"),
            words,
            NumberStyle.INDEX,
            DistrictMeasures::polsbyPopper)
        .optional(words.say("companion.reock"), words, NumberStyle.INDEX, DistrictMeasures::reock)
        .optional(
            words.say("companion.convex-hull"),
            words,
            NumberStyle.INDEX,
            DistrictMeasures::convexHull);
    return new Section("districts", List.of(table.build(Table.Use.SORT_AND_SEARCH)));
  }

  /** Names go by the alphabet. Numbered districts are in order already, and that would upset it. */
  private static List<DistrictMeasures> inOrder(AuditView view) {
    List<DistrictMeasures> districts = view.audited().measures().byDistrict();
    if (districts.stream().allMatch(each -> each.name().chars().anyMatch(Character::isDigit))) {
      return districts;
    }
    Collator alphabet = Collator.getInstance(view.words().language());
    return districts.stream()
        .sorted(Comparator.comparing(DistrictMeasures::name, alphabet))
        .toList();
  }
}
