package org.jmetalstm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.junit.jupiter.api.Test;

/** The layers of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.jmetalstm");

  /** From the bottom up. Packages on one level do not know each other. */
  private static final List<String> ALGORITHM_LAYERS =
      List.of(
          "geometry",
          "ranking matching indicator journal",
          "archive",
          "engine",
          "decomposition",
          "allocation variation selection",
          "settings surrogate",
          "moead generational adversarial",
          "baseline auto");

  private static final List<String> EXPERIMENT_LAYERS =
      List.of(
          "support adapter",
          "text statistics catalog",
          "user outside",
          "study",
          "plan",
          "store",
          "trace imports",
          "scoring",
          "execution table",
          "figure",
          "report",
          "cli");

  @Test
  void theAlgorithmsPackagesUseOnlyThoseBelowThem() {
    checkLayers("org.jmetalstm.internal.", ALGORITHM_LAYERS);
  }

  @Test
  void theRunnersDataMovesOneWay() {
    checkLayers("org.jmetalstm.experiments.internal.", EXPERIMENT_LAYERS);
  }

  @Test
  void internalPackagesFormNoCycle() {
    slices().matching("org.jmetalstm.internal.(**)").should().beFreeOfCycles().check(MAIN);
    slices()
        .matching("org.jmetalstm.experiments.internal.(**)")
        .should()
        .beFreeOfCycles()
        .check(MAIN);
  }

  @Test
  void noModuleUsesAnothersInternals() {
    noClasses()
        .that()
        .resideInAnyPackage("org.jmetalstm.experiments..", "org.jmetalstm.problem..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.jmetalstm.internal..")
        .check(MAIN);
  }

  @Test
  void thePartsKnowNoAlgorithmAndNoBuilder() {
    noClasses()
        .that()
        .resideInAPackage("org.jmetalstm.internal..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.assignableTo(Optimizer.class)
                .or(JavaClass.Predicates.assignableTo(OptimizerBuilder.class)))
        .check(MAIN);
  }

  @Test
  void theKernelsKnowNoJmetal() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..internal.geometry",
            "..internal.matching",
            "..internal.ranking",
            "..internal.archive",
            "..internal.indicator")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.uma..")
        .check(MAIN);
  }

  @Test
  void onlyTheEngineEvaluates() {
    noClasses()
        .that()
        .resideInAnyPackage("org.jmetalstm.internal..", "org.jmetalstm.algorithm..")
        .and()
        .resideOutsideOfPackage("..internal.engine")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "evaluates",
                call ->
                    call.getName().equals("evaluate")
                        && call.getTargetOwner().getPackageName().startsWith("org.uma")))
        .check(MAIN);
  }

  @Test
  void noFileNameOccursTwice() {
    assertThat(
            MAIN.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  private static void checkLayers(String root, List<String> layers) {
    List<String> below = new ArrayList<>();
    for (String layer : layers) {
      List<String> names = Stream.of(layer.split(" ")).map(name -> root + name + "..").toList();
      for (String name : names) {
        String[] allowed = Stream.concat(below.stream(), Stream.of(name)).toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(name)
            .should()
            .dependOnClassesThat(
                JavaClass.Predicates.resideInAPackage(root + "*..")
                    .and(JavaClass.Predicates.resideOutsideOfPackages(allowed)))
            .check(MAIN);
      }
      below.addAll(names);
    }
    // A new package has to be given its place.
    classes()
        .that()
        .resideInAPackage(root + "*..")
        .should()
        .resideInAnyPackage(below.toArray(String[]::new))
        .check(MAIN);
  }
}
