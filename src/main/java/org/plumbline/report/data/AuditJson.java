package org.plumbline.report.data;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Criteria;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.criteria.Verdict;
import org.plumbline.measures.Measures;
import org.plumbline.model.Message;
import org.plumbline.model.Plan;
import org.plumbline.model.Settings;
import org.plumbline.model.Site;
import org.plumbline.model.Study;

/** Lays out {@code audit.json}, as {@code docs/audit.schema.json} describes it. */
final class AuditJson {
  private static final int FORMAT = 1;

  private AuditJson() {}

  static String of(Audit audit, List<DataFile> files, Locale language) {
    Study study = audit.study();
    ObjectNode root = RecordJson.object().put("format", FORMAT).put("title", study.title());
    root.set("kind", RecordJson.tree(study.kind()));
    root.put("audited", study.audited().id()).put("baseline", study.baseline().id());
    if (study.settings().withholdsSmallCounts()) {
      root.put("min_count", study.settings().minCount());
    }
    ArrayNode inputs = root.putArray("inputs");
    study
        .inputs()
        .forEach(
            input -> inputs.addObject().put("file", input.file()).put("sha256", input.sha256()));
    ObjectNode scope = root.putObject("scope");
    scope.set(
        "criteria",
        RecordJson.tree(
            Criteria.ids().stream().filter(audit.scope().criteria()::contains).toList()));
    scope.put("yardsticks", audit.scope().yardsticks()).put("adoptable", audit.scope().adoptable());
    root.set("run", run(study.settings(), language));
    root.set("warnings", RecordJson.tree(audit.warnings()));
    ArrayNode plans = root.putArray("plans");
    audit.plans().forEach(plan -> plans.add(plan(plan, audit)));
    root.set("omitted", RecordJson.tree(audit.omissions()));
    ArrayNode complaints = root.putArray("complaints");
    audit.complaints().forEach(filed -> complaints.add(ComplaintJson.of(filed)));
    if (!audit.limits().isEmpty()) {
      ArrayNode limits = root.putArray("limits");
      audit
          .limits()
          .forEach(
              limit ->
                  limits
                      .addObject()
                      .put("name", limit.name())
                      .put("in_bound", limit.inBound())
                      .put("overall_only", limit.overallOnly()));
    }
    audit.closures().ifPresent(closures -> root.set("closures", RecordJson.tree(closures)));
    audit.ensemble().ifPresent(ensemble -> root.set("ensemble", RecordJson.tree(ensemble)));
    ArrayNode hashes = root.putArray("files");
    files.forEach(
        file ->
            hashes
                .addObject()
                .put("file", file.path())
                .put("sha256", DigestUtils.sha256Hex(file.content()))
                .put("private", file.withheld()));
    return RecordJson.text(root);
  }

  private static ObjectNode run(Settings settings, Locale language) {
    Release release = Release.current(language);
    return RecordJson.object()
        .put("release", release.version())
        .put("build", release.build())
        .put("language", language.toLanguageTag())
        .put("effort", settings.alternatives().effort())
        .put("seed", settings.alternatives().seed())
        .put("ensemble_plans", settings.ensemblePlans());
  }

  private static ObjectNode plan(PlanAudit plan, Audit audit) {
    ObjectNode node = RecordJson.object().put("id", plan.id()).put("title", plan.title().text());
    node.set("kind", RecordJson.tree(plan.kind()));
    node.put("file", plan.file("csv")).put("moved", plan.moved());
    plan.movedFromBaseline().ifPresent(share -> node.put("moved_from_baseline", share));
    putUnlessEmpty(node, "counterparts", plan.counterparts());
    audit.study().plans().stream()
        .filter(given -> given.id().equals(plan.id()))
        .forEach(given -> putScenario(node, given, plan.sites()));
    plan.computed()
        .ifPresent(
            computed -> {
              computed.bound().ifPresent(bound -> node.set("bound", RecordJson.tree(bound)));
              putUnlessEmpty(node, "curve", computed.curve());
              putUnlessEmpty(node, "caveats", computed.caveats());
              computed
                  .details()
                  .ifPresent(details -> node.set("details", RecordJson.tree(details)));
            });
    plan.change().ifPresent(change -> node.set("change", RecordJson.tree(change)));
    plan.changeFromAudited()
        .ifPresent(change -> node.set("change_from_audited", RecordJson.tree(change)));
    node.set("measures", measures(plan.measures()));
    ObjectNode criteria = node.putObject("criteria");
    plan.findings()
        .forEach((id, finding) -> criteria.set(id, finding(finding, audit.advisories().get(id))));
    if (plan.id().equals(audit.study().audited().id())) {
      audit
          .appraisals()
          .forEach(
              (id, appraisal) ->
                  appraise(
                      criteria.withObjectProperty(id),
                      appraisal,
                      Objects.requireNonNull(plan.findings().get(id)).verdict()));
    }
    return node;
  }

  private static void putScenario(ObjectNode node, Plan plan, List<Site> sites) {
    plan.from().ifPresent(id -> node.put("from", id));
    if (plan.drawn().isPresent()) {
      Plan.Drawn drawn = plan.drawn().get();
      ObjectNode part = node.putObject("drawn");
      ArrayNode closed = part.putArray("closed");
      drawn.closed().forEach(site -> closed.add(sites.get(site).id()));
      ArrayNode opened = part.putArray("opened");
      drawn.opened().forEach(site -> opened.add(sites.get(site).id()));
      part.put("units", drawn.units().size());
    }
  }

  private static ObjectNode measures(Measures measures) {
    ObjectNode node = RecordJson.fields(measures);
    JsonNode byDistrict = node.remove("by_district");
    if (node.remove("partisan") instanceof ObjectNode partisan) {
      node.setAll(partisan);
    }
    removeEmptyObjects(node);
    byDistrict.forEach(district -> removeEmptyObjects((ObjectNode) district));
    return node.set("by_district", byDistrict);
  }

  private static ObjectNode finding(Finding finding, @Nullable Message advisory) {
    ObjectNode node = RecordJson.object().set("verdict", RecordJson.tree(finding.verdict()));
    if (advisory != null) {
      node.put("advisory", true).put("advisory_reason", advisory.text());
    }
    return node.setAll(RecordJson.fields(finding));
  }

  private static void appraise(ObjectNode finding, FindingAppraisal appraisal, Verdict verdict) {
    finding.put("margin", appraisal.margin());
    appraisal
        .againstBaseline()
        .ifPresent(how -> finding.set("against_baseline", RecordJson.tree(how)));
    appraisal
        .againstNeutral()
        .ifPresent(how -> finding.set("against_neutral", RecordJson.tree(how)));
    if (appraisal.sensitivity().isPresent()) {
      ArrayNode trials = finding.putArray("sensitivity");
      for (SensitivityTrial trial : appraisal.sensitivity().get()) {
        ObjectNode row = trials.addObject().put("setting", trial.setting().key());
        row.set("value", RecordJson.tree(trial.value()));
        row.set("verdict", RecordJson.tree(trial.verdict()));
      }
      finding.put("robust", appraisal.differingFrom(verdict).isEmpty());
    }
  }

  private static void putUnlessEmpty(ObjectNode node, String name, Object collection) {
    JsonNode tree = RecordJson.tree(collection);
    if (!tree.isEmpty()) {
      node.set(name, tree);
    }
  }

  private static void removeEmptyObjects(ObjectNode node) {
    node.properties().removeIf(field -> field.getValue().isObject() && field.getValue().isEmpty());
  }
}
