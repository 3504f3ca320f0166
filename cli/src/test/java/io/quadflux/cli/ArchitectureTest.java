package io.quadflux.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds the table of modules in docs/architecture.md. This module is the one that sees them all.
 */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/jmh_generated/"))
          .importPackages("io.quadflux");

  /** Each module's packages, and the modules that it may use, with all that those may use. */
  enum Layer {
    API("arith arith.functions"),
    DOUBLE("arith.doubles..", API),
    QUAD("arith.quad..", API),
    RATIONAL("arith.rational..", API),
    MODEL("model..", API),
    LU("lu..", API),
    SIMPLEX("simplex..", MODEL, LU),
    LDL("ldl..", API),
    INTERIOR("interior..", MODEL, LDL),
    NONLINEAR("nonlinear..", SIMPLEX, INTERIOR),
    REFINE("refine..", NONLINEAR, DOUBLE, QUAD, RATIONAL),
    COBRA("cobra..", REFINE),
    EXPERIMENTS("experiments..", COBRA),
    CLI("cli..", EXPERIMENTS);

    private final String[] packages;
    private final Layer[] uses;

    Layer(String packages, Layer... uses) {
      this.packages = packages.replaceAll("\\S+", "io.quadflux.$0").split(" ");
      this.uses = uses;
    }

    private Stream<String> reach() {
      return Stream.concat(Stream.of(packages), Arrays.stream(uses).flatMap(Layer::reach));
    }

    DescribedPredicate<JavaClass> allowed() {
      return resideInAnyPackage(reach().distinct().toArray(String[]::new));
    }
  }

  @ParameterizedTest
  @EnumSource(Layer.class)
  void aModuleUsesOnlyThoseBelowIt(Layer layer) {
    noClasses()
        .that()
        .resideInAnyPackage(layer.packages)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("io.quadflux..").and(DescribedPredicate.not(layer.allowed())))
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  @Test
  void everyClassBelongsToAModule() {
    classes().should().resideInAnyPackage(Layer.CLI.reach().toArray(String[]::new)).check(PRODUCT);
  }

  @Test
  void aPlainSolveStartsWithoutTheHeavyLibraries() {
    classes()
        .that(Layer.REFINE.allowed())
        .should()
        .onlyDependOnClassesThat()
        .resideOutsideOfPackages("com.google..", "com.fasterxml.jackson.databind..", "picocli..")
        .check(PRODUCT);
  }

  @Test
  void theLibraryNeitherPrintsNorExits() {
    noClasses()
        .that(Layer.COBRA.allowed())
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  @Test
  void thereIsNoNativeCode() {
    noMethods().should().haveModifier(JavaModifier.NATIVE).check(PRODUCT);
  }
}
