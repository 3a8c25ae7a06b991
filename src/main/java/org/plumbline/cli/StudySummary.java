package org.plumbline.cli;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.audit.Criteria;
import org.plumbline.criteria.Criterion;
import org.plumbline.model.Counts;
import org.plumbline.model.Location;
import org.plumbline.model.Plan;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;

/** The totals that let a user see whether the files were read as they were meant. */
record StudySummary(Study study) {

  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(study.title(), ""));
    Units units = study.units();
    lines.add(row("Units", number(units.count())));
    lines.add(row("People", total(units::people)));
    counts("Groups", units.groups()).ifPresent(lines::add);
    counts("Subgroups", units.subgroups()).ifPresent(lines::add);
    counts("Votes", units.votes()).ifPresent(lines::add);
    if (units.hasFunding()) {
      lines.add(row("Funding of units", total(units::funding)));
    }
    study
        .unusedRows()
        .forEach((file, rows) -> lines.add(row("Rows of no unit", number(rows) + " in " + file)));
    study.geography().points().ifPresent(points -> lines.add(row("Location", extent(points))));
    study
        .geography()
        .neighbours()
        .ifPresent(links -> lines.add(row("Neighbouring pairs", number(links.pairs()))));
    lines.addAll(sites());
    study.travel().ifPresent(travel -> lines.add(row("Travel", means(travel))));
    lines.addAll(List.of("", "Plans"));
    study.plans().forEach(plan -> lines.add(row("  " + plan.id(), describe(plan))));
    lines.addAll(List.of("", "Criteria"));
    Criteria.all()
        .forEach(criterion -> lines.add(row("  " + criterion.id(), readiness(criterion))));
    lines.addAll(List.of("", "No errors. Warnings: " + study.warnings().size() + "."));
    return lines;
  }

  private Optional<String> counts(String label, Counts counts) {
    return IntStream.range(0, counts.size())
        .mapToObj(
            column -> counts.names().get(column) + " " + total(unit -> counts.at(unit, column)))
        .reduce((before, next) -> before + "; " + next)
        .map(totals -> row(label, totals));
  }

  private List<String> sites() {
    long located = study.sites().stream().filter(site -> site.location().isPresent()).count();
    return Stream.of(
            Optional.of(
                    row(
                        "Sites",
                        number(study.sites().size())
                            + ", of which "
                            + number((double) located)
                            + " have a location"))
                .filter(any -> located > 0),
            ofSites(Site::capacity).map(seats -> row("Capacity", number(seats.getSum()))),
            ofSites(Site::value).map(values -> row("Values of sites", range(values))),
            ofSites(Site::funding).map(money -> row("Funding of sites", number(money.getSum()))))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<DoubleSummaryStatistics> ofSites(Function<Site, OptionalDouble> amount) {
    return Optional.of(
            study.sites().stream()
                .map(amount)
                .flatMapToDouble(OptionalDouble::stream)
                .summaryStatistics())
        .filter(amounts -> amounts.getCount() > 0);
  }

  private String describe(Plan plan) {
    double[] people = new double[study.sites().size()];
    plan.assignment()
        .forEachPeople(study.units(), (unit, district, count) -> people[district] += count);
    DoubleSummaryStatistics sizes =
        Arrays.stream(plan.assignment().districts())
            .mapToDouble(district -> people[district])
            .summaryStatistics();
    return number((double) sizes.getCount())
        + (sizes.getCount() == 1 ? " district of " : " districts of ")
        + range(sizes)
        + " people"
        + (plan.equals(study.audited()) ? " (audited)" : "");
  }

  private String readiness(Criterion criterion) {
    return criterion
        .missingInput(study)
        .map(lack -> "cannot run. " + lack.text())
        .or(() -> criterion.advisory(study).map(why -> "can run, as advice only. " + why.text()))
        .orElse("can run");
  }

  private static String means(Travel travel) {
    return switch (travel.source()) {
      case STRAIGHT_LINE -> "in straight lines";
      case CAR -> "by road, by car";
      case FOOT -> "by road, on foot";
      case TABLE -> "from a table";
    };
  }

  private static String extent(List<Location> points) {
    return "latitude "
        + range(points.stream().mapToDouble(Location::lat).summaryStatistics())
        + ", longitude "
        + range(points.stream().mapToDouble(Location::lon).summaryStatistics());
  }

  private String total(IntToDoubleFunction amount) {
    return number(IntStream.range(0, study.units().count()).mapToDouble(amount).sum());
  }

  private static String range(DoubleSummaryStatistics values) {
    return number(values.getMin()) + " to " + number(values.getMax());
  }

  private static String number(double value) {
    return new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(value);
  }

  private static String row(String label, String text) {
    return String.format(Locale.ROOT, "%-21s %s", label, text);
  }
}
