package org.plumbline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.plumbline.audit.Criteria;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Tally;
import org.plumbline.model.Tolerance;
import org.plumbline.model.Trips;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importUrl(Plumbline.class.getProtectionDomain().getCodeSource().getLocation());

  /** The name of each criterion's package. */
  private static final List<String> CRITERIA =
      Criteria.all().stream()
          .map(criterion -> criterion.getClass().getPackageName().replaceFirst(".*[.]", ""))
          .toList();

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      work,     work
      model,    model
      format,   format
      solver,   solver work
      geo,      geo model work
      study,    study format geo search model work
      search,   search solver model work
      seating,  seating solver model work
      criteria, criteria seating model solver search work
      measures, measures model geo search work
      audit,    audit criteria measures search solver model work
      report,   report audit criteria measures geo format model work
      verify,   verify model format
      """)
  void packageUsesOnlyWhatItMay(String user, String allowed) {
    noClasses()
        .that()
        .resideInAPackage(within(user))
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("org.plumbline..")
                .and(
                    JavaClass.Predicates.resideOutsideOfPackages(
                        Arrays.stream(allowed.split(" "))
                            .map(ArchitectureTest::within)
                            .toArray(String[]::new))))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @FieldSource("CRITERIA")
  void criterionKnowsNoOther(String criterion) {
    String[] others =
        CRITERIA.stream()
            .filter(other -> !other.equals(criterion))
            .map(other -> within("criteria." + other))
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(within("criteria." + criterion))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(PRODUCT);
  }

  @ParameterizedTest
  @FieldSource("CRITERIA")
  void mapKnowsNoCriterion(String criterion) {
    noClasses()
        .that()
        .resideInAPackage(within("report.map"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(within("criteria." + criterion))
        .check(PRODUCT);
  }

  @Test
  void verifyCountsSeatsReachAndTripsForItself() {
    noClasses()
        .that()
        .resideInAPackage(within("verify"))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(PlanContext.class, Trips.class, Tally.class, Tolerance.class)
        .check(PRODUCT);
  }

  @Test
  void searchReadsNoStudy() {
    noClasses()
        .that()
        .resideInAPackage(within("search"))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Study.class, StudyKind.class, Settings.class, PlanContext.class)
        .check(PRODUCT);
  }

  @Test
  void onlySolverUsesOrTools() {
    noClasses()
        .that()
        .resideOutsideOfPackage(within("solver"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(PRODUCT);
  }

  @Test
  void reportReadsResultsAndRunsNoCriterion() {
    DescribedPredicate<JavaClass> machinery =
        JavaClass.Predicates.resideInAnyPackage(within("criteria"), within("measures"))
            .and(
                DescribedPredicate.describe(
                    "is not plain data",
                    type ->
                        !type.isRecord()
                            && !type.isEnum()
                            && !type.isInterface()
                            && !type.isArray()));
    noClasses()
        .that()
        .resideInAPackage(within("report"))
        .should()
        .dependOnClassesThat(machinery)
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage(within("cli"))
        .should(ACCESS_STANDARD_STREAMS)
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.plumbline.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  private static String within(String name) {
    return "org.plumbline." + name + "..";
  }
}
