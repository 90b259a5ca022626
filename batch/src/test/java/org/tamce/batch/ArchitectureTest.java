package org.tamce.batch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.tamce");

  private static final Map<String, List<String>> USES =
      Map.of(
          "analysis",
          List.of(),
          "common",
          List.of(),
          "simulation",
          List.of("analysis", "common"),
          "rootio",
          List.of("common"),
          "io",
          List.of("analysis", "common", "rootio"),
          "histograms",
          List.of("common", "rootio"),
          "job",
          List.of("analysis", "common", "simulation", "io", "histograms"),
          "report",
          List.of("analysis", "common", "io", "histograms", "job"),
          "validation",
          List.of("analysis", "common", "simulation", "histograms", "report"),
          "batch",
          List.of(
              "analysis",
              "common",
              "simulation",
              "rootio",
              "io",
              "histograms",
              "job",
              "report",
              "validation"));

  @Test
  void modulesUseOnlyThoseAboveThem() {
    USES.forEach(
        (module, used) ->
            noClasses()
                .that()
                .resideInAnyPackage(packages(List.of(module)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                    packages(
                        USES.keySet().stream()
                            .filter(other -> !other.equals(module) && !used.contains(other))
                            .toList()))
                .check(PRODUCT));
  }

  private static String[] packages(List<String> modules) {
    return modules.stream()
        .flatMap(
            module -> module.equals("common") ? Stream.of(module, "option") : Stream.of(module))
        .map(name -> "org.tamce." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void analysisNeedsTheJdkAloneAndKnowsNoFiles() {
    classes()
        .that()
        .resideInAPackage("org.tamce.analysis..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.tamce.analysis..",
            "java.lang..",
            "java.math..",
            "java.util..",
            "jdk.incubator.vector..",
            "org.jspecify..",
            "")
        .check(PRODUCT);
  }

  @Test
  void readersKnowNothingOfG() {
    noClasses()
        .that()
        .resideInAPackage("org.tamce.io..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.tamce\\.analysis\\.(?!Event$).*")
        .check(PRODUCT);
  }

  @Test
  void internalPackagesHaveNoCycles() {
    slices().matching("org.tamce.(*).internal.(*)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void nothingPrintsBehindTheConsolesBack() {
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(PRODUCT);
    GeneralCodingRules.NO_CLASSES_SHOULD_USE_JAVA_UTIL_LOGGING.check(PRODUCT);
  }

  /** What is listed here must keep working in every later release, so additions are deliberate. */
  @Test
  void publicTypesAreTheDocumentedOnes() {
    assertThat(
            PRODUCT.stream()
                .filter(
                    type ->
                        type.getModifiers().contains(JavaModifier.PUBLIC) && type.isTopLevelClass())
                .filter(type -> type.getPackageName().matches("org\\.tamce\\.(?!jas3|common)\\w+"))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder(
            "Analyzer",
            "Baseline",
            "Calibration",
            "Calibrator",
            "ChannelTiming",
            "CoherenceStream",
            "Correlations",
            "Delays",
            "Event",
            "Method",
            "PairCalibrator",
            "Statistic",
            "Result",
            "Series",
            "Settings",
            "Status",
            "DamagedEventException",
            "EventReader",
            "DecimalMark",
            "InputOptions",
            "SampleAxis",
            "SampleRate",
            "SampleType",
            "Saturation",
            "Shape",
            "TagUnit",
            "InputException",
            "DelaySource",
            "Gate",
            "JobConfig",
            "JobOptions",
            "Option",
            "OptionSet",
            "Range",
            "OptionType",
            "Axis",
            "Heading",
            "Histogram",
            "Moments",
            "Dropout",
            "KalmanModel",
            "MultivariateModel",
            "WordWidths",
            "CalibrationJob",
            "CalibrationResult",
            "DelayFile",
            "Job",
            "JobListener",
            "JobResult",
            "MergeJob",
            "Provenance",
            "ResultFile",
            "ResultRow",
            "RunOptions",
            "Shard",
            "Main");
  }
}
