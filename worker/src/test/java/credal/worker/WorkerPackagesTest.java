package credal.worker;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkerPackagesTest {
  private static final String INTERNAL = "credal.worker.internal";
  private static final JavaClasses WORKER =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("credal.worker");

  /** Each package may use only those before it. */
  private static final List<String> ORDER =
      Stream.of(
              ".support",
              ".kafka",
              ".monitoring",
              ".reply",
              ".pool",
              ".delivery",
              ".delivery.group",
              ".delivery.queue",
              "")
          .map(INTERNAL::concat)
          .toList();

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(ORDER.subList(0, i).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(ORDER.get(i))
          .check(WORKER);
    }
  }

  @Test
  void everyPackageHasItsPlace() {
    assertThat(WORKER)
        .extracting(JavaClass::getPackageName)
        .filteredOn(name -> name.startsWith(INTERNAL))
        .hasSameElementsAs(ORDER);
  }

  @Test
  void theMachineryKnowsOfTheApiOnlyTheDeliveryMode() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("credal.worker").and(not(equivalentTo(Delivery.class))))
        .check(WORKER);
  }
}
