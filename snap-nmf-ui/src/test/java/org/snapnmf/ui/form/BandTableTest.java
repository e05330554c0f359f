package org.snapnmf.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BandTableTest {

    private final BandTable table = new BandTable(new MoisForm());

    @BeforeEach
    void showStack() {
        table.setBands(Scene.DUAL_POL);
    }

    private List<Integer> tickedRows() {
        return IntStream.range(0, table.getRowCount())
                .filter(row -> (Boolean) table.getValueAt(row, 0))
                .boxed()
                .toList();
    }

    @Test
    void listsDatesAndPolarisationsAndTicksTheBackscatter() {
        assertThat(IntStream.range(1, 4).mapToObj(column -> table.getValueAt(3, column)))
                .containsExactly("Sigma0_VV_slv2_13Jan2020", "2020-01-13", "VV");
        assertThat(table.polarisations()).containsExactly("VH", "VV");
        assertThat(tickedRows()).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(table.patterns()).isEmpty();
    }

    @Test
    void theFilterUsesThatPolarisationButNotItsCoherence() {
        table.filter("VV");
        assertThat(table.getRowCount()).isEqualTo(4);
        assertThat(tickedRows()).containsExactly(0, 1, 2);
        assertThat(table.patterns()).isEqualTo("VV");

        table.filter(BandTable.ANY_POLARISATION);
        assertThat(table.patterns()).isEmpty();
    }

    @Test
    void changingATickTurnsAPatternIntoNames() {
        table.filter("VH");
        table.setValueAt(false, 1, 0);
        assertThat(table.patterns()).isEqualTo("Sigma0_VH_mst_01Jan2020,Sigma0_VH_slv3_25Jan2020");
    }

    @Test
    void aPatternOutlivesAChangeOfSource() {
        table.setPatterns("Sigma0_VV_*");
        assertThat(tickedRows()).containsExactly(1, 3, 5);

        table.setBands(Scene.bands("Sigma0_VV_20210101", "Sigma0_VH_20210101"));
        assertThat(table.patterns()).isEqualTo("Sigma0_VV_*");
        assertThat(tickedRows()).containsExactly(0);
    }

    @Test
    void aTypedPatternLiftsTheFilterSoThatNoTickIsHidden() {
        table.filter("VV");
        table.setPatterns("VH");
        assertThat(table.polarisation()).isEqualTo(BandTable.ANY_POLARISATION);
        assertThat(tickedRows()).containsExactly(0, 2, 4);
    }

    @Test
    void aCommaInANameSurvives() {
        table.setBands(Scene.bands("a,b", "c", "d"));
        table.setValueAt(false, 1, 0);
        assertThat(Values.split(table.patterns())).containsExactly("a,b", "d");
    }
}
