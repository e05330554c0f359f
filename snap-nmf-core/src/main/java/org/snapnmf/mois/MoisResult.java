package org.snapnmf.mois;

import java.util.List;
import java.util.Optional;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.stack.Stack;

/**
 * The output bands of MoIS-NMF, computed when they are read. A pixel has the same bits in whichever window it is read.
 * Each read solves its pixels anew, so ask for all bands of a window at once.
 */
public final class MoisResult implements Raster {

    private final Stack input;
    private final MoisModel model;
    private final MoisDiagnostics diagnostics;
    private final List<String> notices;
    private final List<BandInfo> bands;
    private final Projection projection;

    MoisResult(Stack input, MoisModel model, List<Output> outputs, MoisDiagnostics diagnostics, List<String> notices) {
        this.input = input;
        this.model = model;
        this.diagnostics = diagnostics;
        this.notices = List.copyOf(notices);
        this.bands = outputs.stream().map(Output::band).toList();
        this.projection = new Projection(input, model, outputs);
    }

    /** The input bands as intensity, in the order of the model's bands. */
    public Stack input() {
        return input;
    }

    public MoisModel model() {
        return model;
    }

    public MoisDiagnostics diagnostics() {
        return diagnostics;
    }

    /** All that the user should be told, from the choice of bands to the end of the fit. */
    public List<String> notices() {
        return notices;
    }

    @Override
    public int width() {
        return input.width();
    }

    @Override
    public int height() {
        return input.height();
    }

    @Override
    public List<BandInfo> bands() {
        return bands;
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        projection.read(window, wanted, out);
    }

    @Override
    public Optional<Position> position(double x, double y) {
        return input.position(x, y);
    }
}
