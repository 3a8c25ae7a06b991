package org.plumbline.report.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.plumbline.audit.Audit;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.complaint.ComplaintTable;
import org.plumbline.audit.privacy.PublicAudit;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Evidence;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Study;
import org.plumbline.report.data.DataFile.Kind;
import org.plumbline.work.Workers;

/** Makes {@code audit.json}, and the files under {@code plans/} and {@code evidence/}. */
public final class DataFiles {
  private final Study study;
  private final Optional<DistrictShapes> shapes;

  private DataFiles(Study study) {
    this.study = study;
    this.shapes = study.geography().shapes().map(DistrictShapes::new);
  }

  /** Takes the exact audit, since the private files are among them. */
  public static List<DataFile> of(Audit audit, Locale language, Workers workers) {
    Audit shown = PublicAudit.of(audit);
    DataFiles maker = new DataFiles(audit.study());
    List<DataFile> files = new ArrayList<>();
    workers.map(audit.plans(), maker::ofPlan).forEach(files::addAll);
    files.addAll(workers.map(audit.complaints(), maker::ofComplaint));
    files.addAll(workers.map(audit.complaints(), maker::tableOf));
    List<DataFile> all =
        audit.study().settings().withholdsSmallCounts()
            ? PrivateFiles.sort(files, audit, shown, language)
            : files;
    all.add(0, DataFile.published("audit.json", Kind.FIGURES, AuditJson.of(shown, all, language)));
    return all;
  }

  private List<DataFile> ofPlan(PlanAudit plan) {
    Tables tables = new Tables(study.units(), plan.sites());
    List<DataFile> files = new ArrayList<>();
    files.add(
        new DataFile(
            plan.file("csv"),
            Kind.PLAN,
            tables.allocation(plan.allocation()),
            withholds(plan.allocation())));
    if (plan.allocation() instanceof Assignment whole && shapes.isPresent()) {
      files.add(
          DataFile.published(
              plan.file("geojson"), Kind.SHAPES, shapes.get().geoJson(whole, plan.sites())));
    }
    if (!plan.moves().isEmpty()) {
      files.add(
          DataFile.published(
              plan.file("moves.csv"),
              Kind.MOVES,
              tables.moves(plan.moves(), study.settings().publishUnitCounts())));
      files.add(NamedMoves.of(study, plan));
    }
    for (ComputedPlan.Attachment table :
        plan.computed().map(ComputedPlan::attachments).orElse(List.of())) {
      files.add(
          DataFile.published(
              plan.file(table.name() + ".csv"),
              Kind.ATTACHMENT,
              Tables.table(table.header(), table.rows(), row -> row)));
    }
    return files;
  }

  private DataFile ofComplaint(FiledComplaint filed) {
    Evidence evidence = filed.complaint().evidence();
    boolean withheld = evidence.byGroup().filter(this::withholds).isPresent();
    return new DataFile(
        filed.evidenceFile(),
        Kind.EVIDENCE,
        new Tables(study.units(), study.sites()).evidence(evidence),
        withheld);
  }

  private DataFile tableOf(FiledComplaint filed) {
    ComplaintTable table = filed.table();
    return new DataFile(
        filed.tableFile(),
        Kind.EVIDENCE,
        Tables.table(table.header(), table.rows(), row -> row),
        table.identifying() && !study.settings().publishUnitCounts());
  }

  private boolean withholds(Allocation allocation) {
    return allocation instanceof GroupAllocation && !study.settings().publishUnitCounts();
  }
}
