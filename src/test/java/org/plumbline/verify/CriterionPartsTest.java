package org.plumbline.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.Plumbline;
import org.plumbline.audit.Criteria;
import org.plumbline.audit.Scope;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.ClassLookup;
import org.plumbline.model.Message;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.testing.Hamlet;
import org.plumbline.testing.Json;
import org.plumbline.verify.complaints.ComplaintChecks;
import org.plumbline.verify.plans.CriterionChecks;

/** Every criterion has each part that docs/contributing.md lists. */
class CriterionPartsTest {
  private static final String EVERY_CRITERION = "org.plumbline.audit.Criteria#ids";
  private static AuditView view;

  @BeforeAll
  static void auditNothing(@TempDir Path folder) {
    view =
        new AuditView(
            Plumbline.audit(
                Plumbline.read(Hamlet.write(folder)), new Scope(Set.of(), false, false)),
            Locale.ROOT);
  }

  @Test
  void isRegistered() throws URISyntaxException {
    List<String> written =
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPath(
                    Path.of(Criterion.class.getResource("Criterion.class").toURI()).getParent())
                .stream()
                .filter(type -> !type.getModifiers().contains(JavaModifier.ABSTRACT))
                .filter(type -> type.isAssignableTo(Criterion.class))
                .map(JavaClass::getName)
                .toList();
    assertThat(Criteria.all())
        .map(criterion -> criterion.getClass().getName())
        .containsExactlyInAnyOrderElementsOf(written);
    assertThat(Criteria.ids()).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource(EVERY_CRITERION)
  void hasPresenter(String id) {
    assertThat(presenter(id).id()).isEqualTo(id);
  }

  @ParameterizedTest
  @MethodSource(EVERY_CRITERION)
  void hasChecks(String id) {
    assertThat(CriterionChecks.named(id)).as("the checks of " + id).isPresent();
    assertThat(ComplaintChecks.named(id)).as("the checks of its complaints").isPresent();
  }

  @ParameterizedTest
  @MethodSource(EVERY_CRITERION)
  void hasWording(String id) {
    Presenter<?> presenter = presenter(id);
    assertThat(
            List.of(
                "name", "question", "figure", "meaning", "standard", "effects", "limits", "source"))
        .allSatisfy(part -> assertThat(presenter.wording(part)).isNotBlank());
    assertThat(Message.of("audit.title." + PlanAttempt.adoptableId(id)).text()).isNotBlank();
    assertThat(presenter.yardsticks())
        .allSatisfy(
            yardstick -> {
              assertThat(Message.of("audit.title." + yardstick.planId()).text()).isNotBlank();
              assertThat(view.say("plan.about." + yardstick.planId())).isNotBlank();
            });
  }

  @ParameterizedTest
  @MethodSource(EVERY_CRITERION)
  void hasTemplateAndManualPage(String id) {
    assertThat(Path.of("templates/criteria", id + ".html")).isNotEmptyFile();
    assertThat(Path.of("docs/criteria", id + ".md")).isNotEmptyFile();
  }

  @ParameterizedTest
  @MethodSource(EVERY_CRITERION)
  void hasSchemaEntry(String id) {
    JsonNode schema = Json.read(Path.of("docs/audit.schema.json"));
    String definition = schema.at("/$defs/criteria/properties/" + id + "/oneOf/0/$ref").asText();
    assertThat(definition).as("the schema's entry for " + id).startsWith("#/");
    assertThat(schema.at(definition.substring(1)).has("properties")).isTrue();
  }

  private static Presenter<?> presenter(String id) {
    return ClassLookup.create(Presenter.class, id, "Presenter", view)
        .orElseThrow(() -> new AssertionError("No presenter is named for " + id));
  }
}
