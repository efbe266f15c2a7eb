package pl0.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          // The option above knows only folders, and other modules' tests come as jars.
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("pl0");

  @ParameterizedTest
  @CsvSource({
    "pl0.base.., pl0.vm..",
    "pl0.base.., pl0.compiler..",
    "pl0.base.., pl0.voidlang..",
    "pl0.vm.., pl0.compiler..",
    "pl0.compiler.., pl0.voidlang..",
    "pl0.voidlang.., pl0.compiler..",
    "pl0.voidlang.., pl0.vm..",
    "pl0.compiler.., pl0.lsp..",
    "pl0.compiler.., pl0.dap..",
    "pl0.lsp.., pl0.dap..",
    "pl0.compiler.syntax.., pl0.compiler.dialect..",
    "pl0.compiler.syntax.., pl0.compiler.names..",
    "pl0.compiler.names.., pl0.compiler.settings.."
  })
  void aLayerDoesNotKnow(String layer, String other) {
    noClasses()
        .that()
        .resideInAPackage(layer)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(other)
        .check(CLASSES);
  }

  @Test
  void theShellsAndTheSessionKnowNoLanguage() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "pl0.protocol",
            "pl0.lsp.protocol",
            "pl0.lsp.features",
            "pl0.dap.protocol",
            "pl0.dap.session",
            "pl0.cli.running",
            "pl0.cli.reports",
            "pl0.cli.io")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "pl0.vm..", "pl0.compiler..", "pl0.lsp.pl0", "pl0.dap.pl0", "..voidlang..")
        .check(CLASSES);
  }

  @Test
  void onlyTheLoaderAsksHowFilesEnd() {
    noClasses()
        .that()
        .doNotHaveSimpleName("ProgramLoader")
        .should()
        .callMethodWhere(target(name("endings")))
        .check(CLASSES);
  }

  @Test
  void onlyProtocolPackagesKnowLsp4j() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..protocol..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("pl0.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
