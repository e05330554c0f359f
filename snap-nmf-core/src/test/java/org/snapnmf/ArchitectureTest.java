package org.snapnmf;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.geo.GeoJob;
import org.snapnmf.geo.GeoResult;
import org.snapnmf.geo.ScatteredPatches;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisResult;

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
    void subjectsFormNoCycle() {
        slices().matching("org.snapnmf.(*)..").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void internalPackagesFormNoCycle() {
        slices().matching("org.snapnmf.(*).internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(CORE);
    }

    @ParameterizedTest
    @CsvSource({"mois, kernel sample fit output", "geo, table patch search graph fit"})
    void aStepUsesOnlyTheStepsBeforeIt(String subject, String order) {
        List<String> steps = Stream.of(order.split(" "))
                .map(step -> "org.snapnmf." + subject + ".internal." + step + "..")
                .toList();
        for (int i = 1; i < steps.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(steps.subList(0, i).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(steps.get(i))
                    .check(CORE);
        }
    }

    /** A subject's package has two layers: jobs and results above its steps, settings and other values below them. */
    @Test
    void stepsDoNotUseThePublicJobsAndResults() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..kernel", "..sample", "..fit", "..output", "..table", "..patch", "..search", "..graph")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(MoisJob.class, MoisResult.class, GeoJob.class, GeoResult.class, ScatteredPatches.class)
                .check(CORE);
    }

    @Test
    void publicValuesDoNotUseTheSteps() {
        noClasses()
                .that()
                .resideInAnyPackage("org.snapnmf.mois", "org.snapnmf.geo")
                .and(DescribedPredicate.describe("are values", type -> type.isEnum() || type.isRecord()))
                .and()
                .arePublic()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.snapnmf.mois.internal..", "org.snapnmf.geo.internal..")
                .check(CORE);
    }
}
