package org.snapnmf.mois.internal.despeckle;

import java.util.List;
import org.snapnmf.method.internal.Fact;
import org.snapnmf.method.internal.Result;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.stack.Stack;

/** The despeckled bands, with the names and the scales of the source's. */
public final class DespeckleResult implements Result {

    private final Stack input;
    private final DespeckleModel model;
    private final List<String> notices;
    private final Raster intensity;

    DespeckleResult(Stack input, DespeckleModel model, List<String> notices) {
        this.input = input;
        this.model = model;
        this.notices = List.copyOf(notices);
        this.intensity = model.apply(input);
    }

    public DespeckleModel model() {
        return model;
    }

    /** The despeckled bands as intensity, whatever the source's scale. */
    public Raster intensity() {
        return intensity;
    }

    @Override
    public Stack input() {
        return input;
    }

    @Override
    public List<String> notices() {
        return notices;
    }

    @Override
    public List<Fact> facts() {
        return model.facts();
    }

    @Override
    public int margin() {
        return model.margin();
    }

    @Override
    public List<BandInfo> bands() {
        return input.bands();
    }

    @Override
    public void read(Window window, int[] wanted, float[][] out) {
        intensity.read(window, wanted, out);
        for (int i = 0; i < wanted.length; i++) {
            input.scales().get(wanted[i]).fromIntensity(out[i], window.size());
        }
    }
}
