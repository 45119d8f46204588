package credal.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lives here because this module's class path holds every module that is shipped. */
class ArchitectureTest {
  private static final JavaClasses CREDAL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("credal");

  @ParameterizedTest
  @CsvSource({
    "solver, ''",
    "schemas, ''",
    "broker, ''",
    "json, schemas",
    "common, schemas json",
    "formats, schemas json common",
    "verifier, schemas",
    "service, schemas solver",
    "client, schemas json common",
    "server, schemas json formats solver service client",
    "worker, schemas json common solver service",
  })
  void dependenciesPointOneWay(String module, String allowed) {
    String[] packages =
        Stream.of((module + " " + allowed).split(" "))
            .map(name -> "credal." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(packages[0])
        .should()
        .dependOnClassesThat(resideInAPackage("credal..").and(resideOutsideOfPackages(packages)))
        .check(CREDAL);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("credal.formats.(**)").should().beFreeOfCycles().check(CREDAL);
    slices().matching("credal.cli.(**)").should().beFreeOfCycles().check(CREDAL);
  }

  @Test
  void theSolverDoesNoInputOrOutput() {
    classes()
        .that()
        .resideInAPackage("credal.solver..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "credal.solver..",
            "java.lang..",
            "java.math..",
            "java.time..",
            "java.util",
            "java.util.concurrent..",
            "java.util.function",
            "java.util.random",
            "java.util.stream",
            "jdk.incubator.vector",
            "org.apache.commons.math3..",
            "org.jspecify..")
        .check(CREDAL);
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(
        CREDAL.that(resideInAPackage("credal.solver..")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"solver", "schemas", "formats", "verifier", "client", "worker", "server", "cli"})
  void aModulesInternalsStayItsOwn(String module) {
    // These released classes keep their names, but stand in the formats module.
    String own = module.equals("formats") ? "credal\\.cli\\.(table\\..*|output\\.Columns)" : "";
    noClasses()
        .that()
        .resideOutsideOfPackage("credal." + module + "..")
        .and()
        .haveNameNotMatching(own)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("credal." + module + ".internal..")
        .check(CREDAL);
  }

  @Test
  void nothingNewUsesTheClassesKeptForOldCallers() {
    noClasses()
        .that()
        .areNotAnnotatedWith(Deprecated.class)
        .and()
        .areTopLevelClasses()
        .should()
        .dependOnClassesThat(resideInAPackage("credal.cli..").and(annotatedWith(Deprecated.class)))
        .check(CREDAL);
  }

  @Test
  void verifySharesNoCodeWithTheSolver() {
    classes()
        .that()
        .resideInAPackage("credal.verifier..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("credal.verifier..", "credal.schemas", "java..", "org.jspecify..")
        .check(CREDAL);
  }
}
