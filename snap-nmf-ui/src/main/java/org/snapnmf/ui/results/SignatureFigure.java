package org.snapnmf.ui.results;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.ui.chart.Charts;
import org.snapnmf.ui.chart.Figure;

/** The signatures of the factors. */
final class SignatureFigure {

    /** The first three are the factors' colours in the RGB composite. */
    private static final int[] COLOURS = {
        0xD62728, 0x2CA02C, 0x1F5FD0, 0xFF8C00, 0x9467BD, 0x8C564B, 0xE377C2, 0x555555, 0xB5B500, 0x17BECF
    };

    private static final int CYAN = 0x00A8B8;

    private SignatureFigure() {}

    /** The signatures are {@code [factor][band]}. A band that was empty or constant has 0 in all, and is left out. */
    static Figure of(List<String> bands, List<List<Double>> signatures) {
        List<CurveFigure.Curve> curves = new ArrayList<>();
        for (List<Double> signature : signatures) {
            int factor = curves.size();
            int colour = factor == 1 && signatures.size() == 2 ? CYAN : COLOURS[factor % COLOURS.length];
            List<Double> values = IntStream.range(0, bands.size())
                    .mapToObj(band ->
                            signatures.stream().allMatch(any -> any.get(band) == 0) ? Double.NaN : signature.get(band))
                    .toList();
            curves.add(new CurveFigure.Curve(OutputNames.factor(factor), new Color(colour), values));
        }
        return CurveFigure.of("Signatures", Charts.axisFromZero("Relative level"), bands, curves);
    }
}
