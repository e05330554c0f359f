package org.snapnmf.ui.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Position;
import org.snapnmf.raster.Raster;
import org.snapnmf.raster.Window;
import org.snapnmf.run.InputException;
import org.snapnmf.stack.Roi;

/** A source with one mask, "lake". */
record Scene(Raster raster, boolean isOpen) implements Source {

    static final List<BandInfo> DUAL_POL = bands(
            "Sigma0_VH_mst_01Jan2020",
            "Sigma0_VV_mst_01Jan2020",
            "Sigma0_VH_slv1_13Jan2020",
            "Sigma0_VV_slv2_13Jan2020",
            "Sigma0_VH_slv3_25Jan2020",
            "Sigma0_VV_slv4_25Jan2020",
            "coh_VV_01Jan2020_13Jan2020",
            "elevation");

    static List<BandInfo> bands(String... names) {
        return Arrays.stream(names).map(name -> BandInfo.of(name, "", "")).toList();
    }

    /** 100 x 60 pixels of 10 m, which no form may read. */
    static Optional<Source> of(List<BandInfo> bands) {
        return Optional.of(new Scene(new Unreadable(100, 60, bands), true));
    }

    @Override
    public List<String> maskNames() {
        return List.of("lake");
    }

    @Override
    public Roi roi(String maskName) {
        if (!maskName.isEmpty() && !maskNames().contains(maskName)) {
            throw new InputException("`roiMaskName` " + maskName + " is unknown.");
        }
        return Roi.none();
    }

    private record Unreadable(int width, int height, List<BandInfo> bands) implements Raster {

        @Override
        public void read(Window window, int[] wanted, float[][] out) {
            throw new AssertionError("A form read pixels.");
        }

        @Override
        public Optional<Position> position(double x, double y) {
            return Optional.of(Position.ofMetres(10 * x, -10 * y));
        }
    }
}
