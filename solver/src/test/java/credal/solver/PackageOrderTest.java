package credal.solver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
  /** Each package may use those after it, and the public types. */
  private static final List<String> ORDER =
      Stream.of(
              "run",
              "evidence",
              "sensitivity",
              "advice",
              "tree",
              "criteria",
              "input",
              "lp",
              "lp.interior",
              "lp.simplex",
              "lp.revised",
              "lp.admm",
              "lp.tableau",
              "lp.certificate",
              "belief",
              "support")
          .map(name -> "credal.solver.internal." + name)
          .toList();

  private static final JavaClasses INTERNAL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("credal.solver.internal");

  @Test
  void everyPackageHasItsPlace() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(INTERNAL);
  }

  @Test
  void noPackageUsesAnEarlierOne() {
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(ORDER.subList(i, ORDER.size()).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(ORDER.get(i - 1))
          .check(INTERNAL);
    }
  }
}
