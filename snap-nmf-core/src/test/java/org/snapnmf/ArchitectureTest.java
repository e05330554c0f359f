package org.snapnmf;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.snapnmf");

    @Test
    void theCoreKnowsNeitherSnapNorGeoTiffNorSwing() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.esa..",
                        "com.bc..",
                        "org.openide..",
                        "org.geotools..",
                        "..tiff..",
                        "..geotiff..",
                        "javax.swing..",
                        "picocli..")
                .check(CORE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.snapnmf.(*)..").should().beFreeOfCycles().check(CORE);
    }
}
