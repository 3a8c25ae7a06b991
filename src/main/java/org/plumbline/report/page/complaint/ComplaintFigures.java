package org.plumbline.report.page.complaint;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.view.AuditView;

/** Tabulates a complaint's figures, each in its unit. */
public record ComplaintFigures(AuditView view, Complaint complaint) {
  /** Those of the audited plan, less the ones that belong in the comparison or with the remedy. */
  public Table own() {
    List<ComplaintFigure> figures =
        complaint.figures().keySet().stream().filter(this::isOwn).toList();
    return Table.of(view.say("complaint.figures"), figures)
        .text(view.say("plan.figure"), this::label)
        .add(column("method.value"), this::cell)
        .build();
  }

  /** What the remedy does for the complainants, and for nobody else. */
  public Table gains() {
    List<ComplaintFigure> figures =
        complaint.figures().keySet().stream()
            .filter(figure -> figure.withoutRemedy().isPresent())
            .toList();
    return Table.of(view.say("complaint.gains"), figures)
        .text(view.say("plan.figure"), this::label)
        .add(column("report.column.audited"), figure -> figure.withoutRemedy().flatMap(this::cell))
        .add(column("report.column.this-plan"), this::cell)
        .build();
  }

  private boolean isOwn(ComplaintFigure figure) {
    // A mean stays, since the rows after it are set against it.
    boolean mean =
        figure.format() == ComplaintFigure.Format.SCORE
            || figure.format() == ComplaintFigure.Format.AMOUNT;
    boolean onlyCompared = figure.equals(complaint.basis().figure()) && !mean;
    return !onlyCompared && figure.withoutRemedy().isEmpty() && !figure.key().startsWith("named_");
  }

  String label(ComplaintFigure figure) {
    return view.words().say(complaint.kind().label(figure, view.study().hasFunding()));
  }

  String show(ComplaintFigure figure, double value) {
    return switch (figure.format()) {
      case TRIP -> view.words().show(NumberStyle.TRAVEL, value);
      case SHARE -> view.words().show(NumberStyle.FINE_PERCENT, value);
      case AMOUNT ->
          view.study().hasFunding()
              ? view.words().money(value)
              : view.words().say(figure.format().of(value));
      default -> view.words().say(figure.format().of(value));
    };
  }

  /** The margin of the comparisons. One between shares is in points. */
  String margin() {
    ComplaintFigure figure = complaint.basis().figure();
    double margin = complaint.basis().margin();
    return figure.format() == ComplaintFigure.Format.SHARE
        ? view.words().say(ComplaintFigure.Format.POINTS.of(margin))
        : show(figure, margin);
  }

  /** The figure of this name in {@code audit.json}, if the complaint has it. */
  Optional<Double> value(String key) {
    return complaint.figures().entrySet().stream()
        .filter(figure -> figure.getKey().key().equals(key))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  Table.Column column(String key) {
    return new Table.Column(view.say(key), "", true);
  }

  private Optional<Cell> cell(ComplaintFigure figure) {
    return Optional.ofNullable(complaint.figures().get(figure))
        .map(value -> Cell.of(show(figure, value)));
  }
}
