package org.snapnmf.report;

import java.time.LocalDate;
import java.util.List;
import org.snapnmf.method.internal.TimeSeries;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.internal.OutputNames;

/** Draws signatures over the dates in the band names, one chart for each polarisation, or else over band numbers. */
final class SignatureCharts {

    private SignatureCharts() {}

    /** Each signature has one value for each band. */
    static List<Element> of(List<BandInfo> bands, List<double[]> signatures) {
        return TimeSeries.of(bands.stream().map(BandInfo::name).toList()).stream()
                .map(series -> chart(series, signatures))
                .toList();
    }

    private static Element chart(TimeSeries series, List<double[]> signatures) {
        LineChart chart = new LineChart(
                series.polarisation().isEmpty() ? "Signatures" : "Signatures, " + series.polarisation(),
                series.isDated() ? Axis.dates() : Axis.whole("band"),
                Axis.linear("relative intensity").from(0));
        double[] x = series.isDated()
                ? series.dates().stream().mapToDouble(LocalDate::toEpochDay).toArray()
                : LineChart.counting(series.bands().size());
        for (int factor = 0; factor < signatures.size(); factor++) {
            double[] signature = signatures.get(factor);
            chart.dots(
                    OutputNames.factor(factor),
                    x,
                    series.bands().stream().mapToDouble(band -> signature[band]).toArray());
        }
        return chart.element();
    }
}
