package credal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Lives here because this module's class path holds every module that is shipped. */
class ArchitectureTest {
  private static final JavaClasses CREDAL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("credal");

  @Test
  void dependenciesPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("solver")
        .definedBy("credal.solver..")
        .layer("schemas")
        .definedBy("credal.schemas..")
        .layer("broker")
        .definedBy("credal.broker..")
        .layer("client")
        .definedBy("credal.client..")
        .layer("worker")
        .definedBy("credal.worker..")
        .layer("cli")
        .definedBy("credal.cli..")
        .whereLayer("solver")
        .mayNotAccessAnyLayer()
        .whereLayer("schemas")
        .mayNotAccessAnyLayer()
        .whereLayer("broker")
        .mayNotAccessAnyLayer()
        .whereLayer("client")
        .mayOnlyAccessLayers("schemas")
        .whereLayer("worker")
        .mayOnlyAccessLayers("solver", "schemas")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CREDAL);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("credal.solver.(**)").should().beFreeOfCycles().check(CREDAL);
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
        CREDAL.that(JavaClass.Predicates.resideInAPackage("credal.solver..")));
  }

  @Test
  void theSolversInternalsStayItsOwn() {
    noClasses()
        .that()
        .resideOutsideOfPackage("credal.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("credal.solver.internal..")
        .check(CREDAL);
  }

  @Test
  void verifySharesNoCodeWithTheSolver() {
    classes()
        .that()
        .resideInAPackage("credal.cli.verify..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("credal.cli.verify..", "credal.schemas", "java..", "org.jspecify..")
        .check(CREDAL);
  }
}
