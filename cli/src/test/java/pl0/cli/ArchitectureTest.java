package pl0.cli;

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
          // The option above knows only folders, and the compiler's tests come as a jar.
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("pl0");

  @ParameterizedTest
  @CsvSource({
    "pl0.vm.., pl0.compiler..",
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
