package org.snapnmf.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {

    @Test
    void numbersStayNumbersAndTextIsQuotedWhereNeeded() {
        Table table = new Table(List.of("band", "a", "b", "c"));
        table.add(List.of("say \"VV\", twice"), -0.25, 3, Double.NaN);
        assertThat(table.toCsv()).isEqualTo("band,a,b,c\r\n\"say \"\"VV\"\", twice\",-0.25,3,\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t1", "\r1"})
    void noTextStartsAFormula(String text) {
        assertThat(new Table(List.of(text)).toCsv().replace("\"", "")).isEqualTo("'" + text + "\r\n");
    }
}
