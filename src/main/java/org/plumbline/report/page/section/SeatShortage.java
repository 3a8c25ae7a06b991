package org.plumbline.report.page.section;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Far more people than seats, which shows that not everyone counted can attend. */
public record SeatShortage(double people, double seats) {
  /** Up to this many people for each seat is ordinary crowding. */
  private static final double ORDINARY = 1.1;

  /** Among the audited plan's districts that have a capacity. */
  public static Optional<SeatShortage> of(AuditView view) {
    List<DistrictMeasures> sized = sized(view);
    double people = sized.stream().mapToDouble(DistrictMeasures::people).sum();
    double seats = sized.stream().mapToDouble(each -> each.capacity().orElseThrow()).sum();
    return people > ORDINARY * seats
        ? Optional.of(new SeatShortage(people, seats))
        : Optional.empty();
  }

  String caution(AuditView view) {
    List<DistrictMeasures> sized = sized(view);
    DistrictMeasures fullest =
        Collections.max(
            sized,
            Comparator.comparingDouble(each -> each.people() / each.capacity().orElseThrow()));
    Words words = view.words();
    return words.say(
        "report.cautions.seats",
        words.count(people),
        words.count(seats),
        sized.stream().filter(each -> each.people() > each.capacity().orElseThrow()).count(),
        sized.size(),
        words.say(
            "report.cautions.fullest",
            view.districtName(fullest.id()),
            words.count(fullest.people()),
            words.count(fullest.capacity().orElseThrow())));
  }

  private static List<DistrictMeasures> sized(AuditView view) {
    return view.audited().measures().byDistrict().stream()
        .filter(each -> each.capacity().orElse(0) > 0)
        .toList();
  }
}
