package org.snapnmf.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.method.internal.Convergence;
import org.snapnmf.mois.Divergence;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.MoisDiagnostics;
import org.snapnmf.mois.MoisModel;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.internal.kernel.Signatures;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.internal.OutputNames;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.run.internal.Numbers;
import org.snapnmf.stack.BandName;

/** What the report says about a MoIS-NMF result. */
final class MoisSection {

    private static final int CURVE_POINTS = 240;
    private static final int MAX_UNFOLDED_BANDS = 24;

    private final MoisResult result;
    private final MoisModel model;
    private final MoisDiagnostics diagnostics;
    private final List<double[]> signatures;

    private MoisSection(MoisResult result) {
        this.result = result;
        model = result.model();
        diagnostics = result.diagnostics();
        signatures = IntStream.range(0, model.rank()).mapToObj(this::signature).toList();
    }

    /** NaN for a band that the model leaves out. */
    private double[] signature(int factor) {
        double[] values = model.signature(factor);
        Arrays.setAll(values, band -> model.uses(band) ? values[band] : Double.NaN);
        return values;
    }

    static Section of(MoisResult result, Workers workers, Monitor monitor) {
        MoisSection content = new MoisSection(result);
        Section section = new Section(
                "MoIS-NMF",
                "Each pixel's intensities x are taken as a non-negative mix q of a few signatures, times speckle."
                        + " The factors are the weights of that mix.");
        section.facts(result.facts());
        section.notices(result.notices());
        new MoisPictures(result).addTo(section, workers, monitor);
        content.addModel(section);
        section.foldable("Bands", result.input().bands().size() <= MAX_UNFOLDED_BANDS, content.bandTable());
        return section;
    }

    /** A saved model may meet a scene without data. */
    private String ifSampled(String figure) {
        return diagnostics.samplePixels() > 0 ? figure : "n/a";
    }

    private void addModel(Section section) {
        int shown = Math.min(model.rank(), MoisPictures.MAX_FACTORS);
        section.heading(
                "Model",
                "A signature is a factor's course over the bands, scaled to a mean of 1."
                        + (shown < model.rank() ? " The first " + shown + " are drawn; the table has all." : ""));
        List<Element> figures =
                new ArrayList<>(SignatureCharts.of(result.input().bands(), signatures.subList(0, shown)));
        double[] changes = Convergence.changes(diagnostics.losses());
        if (Arrays.stream(changes).anyMatch(change -> change > 0)) {
            figures.add(Section.figure(
                    new LineChart("Convergence", Axis.whole("iteration"), Axis.log(Convergence.AXIS))
                            .dots("", LineChart.counting(changes.length), changes)
                            .element(),
                    "The change of the loss",
                    "in each iteration should fall. The fit ends when it stays under the tolerance."));
        }
        figures.add(Section.figure(noiseChart(), "Each value over its reconstruction", noiseExplanation()));
        figures.add(Section.figure(mixtureTable(), "The fitted distribution", mixtureExplanation()));
        section.wide(figures);
    }

    private Element noiseChart() {
        double binWidth = result.speckleHistogram().binWidth();
        double[] heights = result.speckleHistogram().densities().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double end = binWidth * heights.length;
        double[] x = Arrays.stream(LineChart.counting(CURVE_POINTS))
                .map(point -> point * end / CURVE_POINTS)
                .toArray();
        double[] density = Arrays.stream(x).map(model.mixture()::density).toArray();
        // A shape under 1 has a pole at 0 and a runaway shape a needle at 1. Neither may flatten the histogram.
        double tallestBin = Arrays.stream(heights).max().orElse(0);
        double peak = Math.min(Arrays.stream(density).max().orElseThrow(), Math.max(1, 2 * tallestBin));
        Axis vertical = Axis.linear("density").from(0).to(1.08 * Math.max(tallestBin, peak));
        return new LineChart("Noise", Axis.linear("corrected x/q").from(0).to(end), vertical)
                .histogram("in the sample", binWidth, heights)
                .line("fitted", x, density)
                .element();
    }

    private String noiseExplanation() {
        boolean gamma = model.divergence() == Divergence.MOIS || model.divergence() == Divergence.IS;
        return "should follow the fitted curve. A pixel's fit uses up " + model.rank() + " of its "
                + Signatures.usedBands(model).length + " degrees of freedom, and the ratios are corrected for this."
                + (gamma ? "" : " This divergence does not use the curve.");
    }

    private String mixtureExplanation() {
        List<Mixture.Component> components = model.mixture().components();
        boolean collapsed = components.size() > 1
                && components.stream()
                                .mapToDouble(Mixture.Component::shape)
                                .distinct()
                                .count()
                        == 1;
        return "of the speckle, as unit-mean Gamma distributions."
                + (collapsed ? " The shapes are equal: the sample gave no reason for more than one distribution." : "")
                + " Looks are 1 / Σ (weight / shape). What the rank cannot explain counts as noise too, and lowers them.";
    }

    private Element mixtureTable() {
        List<Element> rows = new ArrayList<>();
        for (Mixture.Component component : model.mixture().components()) {
            rows.add(Section.row(List.of(
                    String.valueOf(rows.size() + 1),
                    Numbers.percent(component.weight()),
                    Numbers.significant(component.shape(), 3))));
        }
        return Section.table(List.of("Component", "Weight", "Shape"), rows);
    }

    private Element bandTable() {
        List<String> header = new ArrayList<>(List.of("Band", "Number", "Date", "Read as", "Missing"));
        IntStream.range(0, model.rank()).forEach(factor -> header.add(OutputNames.factor(factor)));
        List<Element> rows = new ArrayList<>();
        for (BandInfo band : result.input().bands()) {
            int index = rows.size();
            List<String> cells = new ArrayList<>(List.of(
                    band.name(),
                    String.valueOf(index + 1),
                    BandName.parse(band.name()).date().map(LocalDate::toString).orElse("none"),
                    result.input().scales().get(index).id(),
                    ifSampled(Numbers.percent(diagnostics.missingShare().get(index)))));
            signatures.forEach(
                    signature -> cells.add(model.uses(index) ? Numbers.fixed(signature[index], 3) : "not used"));
            rows.add(Section.row(cells));
        }
        return Section.table(header, rows);
    }
}
