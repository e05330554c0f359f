package org.snapnmf.op;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.map.ClassMapJob;
import org.snapnmf.geo.internal.map.ClassMapSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.mois.MoisJob;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.raster.ArrayRaster;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;

/** Graphs and scripts that were written for 1.0.0 name these operators, parameters and bands. */
class ReleasedNamesTest {

    @ParameterizedTest
    @CsvFileSource(resources = "parameters-1.0.0.csv", numLinesToSkip = 1)
    void aParameterKeepsItsNameTypeAndDefault(String alias, String name, String type, String fallback) {
        assertThat(Declarations.byAlias()).containsKey(alias);
        assertThat(Stream.concat(Declarations.shared().stream(), Declarations.byAlias().get(alias).stream())
                        .map(parameter -> List.of(parameter.name(), parameter.type(), parameter.fallback())))
                .contains(List.of(name, type, fallback == null ? "" : fallback));
    }

    @Test
    void theBandsKeepTheirNamesAndOrder() {
        Raster source =
                new ArrayRaster(32, 32, List.of(BandInfo.of("a_VV"), BandInfo.of("b_VV")), new float[2][32 * 32]);
        MoisSettings mois = MoisSettings.builder()
                .rank(1)
                .outputReconstruction(true)
                .outputNoise(true)
                .outputChange(true)
                .build();
        GeoSettings geo = GeoSettings.builder().rank(2).outputFactors(true).build();
        assertThat(names(MoisJob.plan(source, mois)))
                .containsExactly(
                        "factor_1", "a_VV", "b_VV", "noise_a_VV", "noise_b_VV", "change_score", "change_index");
        assertThat(names(ClassMapJob.plan(source, ClassMapSettings.of(geo))))
                .containsExactly("class_indices", "factor_1", "factor_2");
    }

    private static List<String> names(Job<?> job) {
        return job.outputs().stream().map(output -> output.info().name()).toList();
    }
}
