package org.tamce.batch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private static final Set<String> API_PACKAGES =
      Set.of("analysis", "batch", "histograms", "io", "io.spi", "job", "option", "simulation");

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
  void analysisNeedsOnlyTheJdkAndAnFftAndKnowsNoFiles() {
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
            "com.sun.management..",
            "jdk.incubator.vector..",
            "org.jtransforms..",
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

  @Test
  void noModuleUsesTheInternalsOfAnother() {
    assertThat(usedByOtherModules()).noneMatch(type -> type.getPackageName().contains(".internal"));
  }

  /** What is listed there must keep working in every later release, so additions are deliberate. */
  @Test
  void publicApiIsTheListedOne() throws IOException {
    Stream<JavaClass> api =
        ownTypes()
            .filter(
                type ->
                    isApi(type)
                        && type.isTopLevelClass()
                        && type.getModifiers().contains(JavaModifier.PUBLIC));
    assertThat(api.map(ArchitectureTest::shortName))
        .containsExactlyInAnyOrderElementsOf(listed("public-api.txt"));
  }

  @Test
  void modulesShareOnlyTheListedTypes() throws IOException {
    assertThat(usedByOtherModules().filter(type -> !isApi(type)).map(ArchitectureTest::shortName))
        .containsExactlyInAnyOrderElementsOf(listed("shared-types.txt"));
  }

  @Test
  void publicApiShowsNoOtherTypeOfOurs() {
    Stream<JavaCodeUnit> offered =
        ownTypes()
            .filter(type -> isApi(type) && isPublic(type))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC));
    assertThat(offered)
        .filteredOn(
            method ->
                method.getAllInvolvedRawTypes().stream()
                    .anyMatch(type -> type.getName().startsWith("org.tamce.") && !isApi(type)))
        .isEmpty();
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(ownTypes().map(JavaClass::getSimpleName).filter(name -> !name.isEmpty()))
        .doesNotHaveDuplicates();
  }

  private static Stream<JavaClass> ownTypes() {
    return PRODUCT.stream().filter(type -> !type.getSimpleName().equals("package-info"));
  }

  private static Stream<JavaClass> usedByOtherModules() {
    return ownTypes()
        .filter(
            type ->
                type.getDirectDependenciesToSelf().stream()
                    .anyMatch(use -> !module(use.getOriginClass()).equals(module(type))))
        .map(ArchitectureTest::outermost)
        .distinct();
  }

  private static JavaClass outermost(JavaClass type) {
    return type.getEnclosingClass().map(ArchitectureTest::outermost).orElse(type);
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  private static String module(JavaClass type) {
    return shortName(type).replaceFirst("[.].*", "").replace("option", "common");
  }

  private static boolean isApi(JavaClass type) {
    return API_PACKAGES.contains(type.getPackageName().substring("org.tamce.".length()));
  }

  private static String shortName(JavaClass type) {
    return type.getName().substring("org.tamce.".length());
  }

  private static List<String> listed(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/architecture", name)).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }
}
