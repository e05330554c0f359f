package org.snapnmf.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapnmf.op.ProductsInSnap.STACK;
import static org.snapnmf.op.ProductsInSnap.assertSame;
import static org.snapnmf.op.ProductsInSnap.pixels;
import static org.snapnmf.op.ProductsInSnap.run;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.Result;
import org.snapnmf.mois.internal.change.Baseline;
import org.snapnmf.mois.internal.change.ChangeJob;
import org.snapnmf.mois.internal.change.ChangeSettings;
import org.snapnmf.mois.internal.despeckle.DespeckleJob;
import org.snapnmf.mois.internal.despeckle.DespeckleSettings;
import org.snapnmf.op.internal.metadata.RunRecord;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.BandName;
import org.snapnmf.stack.Roi;

class DespeckleAndChangeInSnapTest {

    private static final String DESPECKLE = "MoIS-Despeckle";
    private static final String CHANGE = "MoIS-Change";
    private static final CommonSettings COMMON = CommonSettings.DEFAULTS;

    private final Product source = ProductsInSnap.stack();

    @TempDir
    Path folder;

    private static Result core(Job<?> job) {
        return job.run(Roi.none(), Workers.of(1), Monitor.NONE);
    }

    @Test
    void defaultsAndParametersAreThoseOfTheCore() {
        assertSame(run(DESPECKLE, source), core(DespeckleJob.plan(STACK, DespeckleSettings.defaults(COMMON))));
        assertSame(
                run(DESPECKLE, source, "strength=2", "looks=9", "keepTargets=false"),
                core(DespeckleJob.plan(STACK, new DespeckleSettings(COMMON, 2, OptionalDouble.of(9), false))));
        assertSame(run(CHANGE, source), core(ChangeJob.plan(STACK, ChangeSettings.defaults(COMMON))));
        assertSame(
                run(CHANGE, source, "baseline=season", "falseAlarmRate=0.1"),
                core(ChangeJob.plan(STACK, new ChangeSettings(COMMON, Baseline.SEASON, 0.1))));
    }

    @Test
    void aDespeckledStackHasTheBandsOfItsSourceAndNoOther() {
        Band gap = source.getBandAt(2);
        gap.setPixelFloat(1, 0, 0);
        gap.setNoDataValueUsed(true);
        source.addBand("elevation", "X").setUnit("m");
        source.addMask("high", "elevation > 9", "", Color.RED, 0.5);
        Product target = run(DESPECKLE, source);

        assertThat(target.getName()).isEqualTo("stack_Spk");
        assertThat(target.getBandNames()).hasSize(6).isSubsetOf(source.getBandNames());
        assertThat(target.getBands()).extracting(Band::getUnit).containsOnly("intensity");
        assertThat(pixels(target.getBandAt(2))[1]).isZero();
        assertThat(target.getBandAt(2).isPixelValid(1, 0)).isFalse();
        assertThat(target.getBandAt(1).isPixelValid(1, 0)).isTrue();
        assertThat(RunRecord.read(target, DESPECKLE).orElseThrow().notices())
                .anyMatch(notice -> notice.contains("masks") && notice.contains("high"));
    }

    @Test
    void theFactsOfTheFilterOutliveTheNextOperatorAndTheFile() throws IOException {
        Product filtered = ProductsInSnap.operator(DESPECKLE, source).getTargetProduct();
        Product factors = ProductsInSnap.reopen(run("MoIS-NMF", filtered), folder);
        assertThat(RunRecord.read(factors, DESPECKLE).orElseThrow().facts())
                .isNotEmpty()
                .isEqualTo(core(DespeckleJob.plan(STACK, DespeckleSettings.defaults(COMMON)))
                        .facts());
    }

    @Test
    void aStoredChangeMapNamesItsDatesAndIsTransparentWhereNothingChanged() throws IOException {
        Product map = ProductsInSnap.reopen(run(CHANGE, source), folder);

        assertThat(map.getBandNames())
                .containsExactly("change_class", "change_significance", "change_start", "change_end", "change_db");
        assertThat(map.getBands()).extracting(Band::getUnit).doesNotContainNull();
        assertThat(map.getBandAt(0).getIndexCoding().getIndexNames())
                .containsExactly("no change", "darker", "brighter");
        assertThat(map.getBand("change_end").getIndexCoding().getIndexValue(dateOf(source.getBandAt(4))))
                .isEqualTo(5);
        for (int band : new int[] {0, 2, 3}) {
            assertThat(map.getBandAt(band).getImageInfo().getColorPaletteDef().getColors())
                    .extracting(Color::getAlpha)
                    .startsWith(0, 255, 255);
        }
    }

    private static String dateOf(Band band) {
        return BandName.parse(band.getName()).date().orElseThrow().toString();
    }
}
