package org.snapnmf.op;

import java.util.OptionalDouble;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.method.internal.Job;
import org.snapnmf.mois.internal.despeckle.DespeckleJob;
import org.snapnmf.mois.internal.despeckle.DespeckleResult;
import org.snapnmf.mois.internal.despeckle.DespeckleSettings;
import org.snapnmf.op.internal.Method;
import org.snapnmf.raster.Raster;

/** MoIS-Despeckle as a GPF operator. */
@OperatorMetadata(
        alias = Method.DESPECKLE_ALIAS,
        category = "Radar/Speckle Filtering",
        version = "1.1",
        authors = "The SNAP-NMF project",
        copyright = "GPL-3.0",
        description =
                "Removes the speckle from a co-registered SAR stack or a single image, and keeps the bands' names,"
                        + " units and scale. It measures the looks itself.")
public final class MoISDespeckleOp extends FittingOperator<DespeckleResult> {

    @Parameter(
            label = "Strength",
            defaultValue = "" + DespeckleSettings.DEFAULT_STRENGTH,
            description = "From 0.1 to 10. More smooths more, and less keeps more texture and speckle.")
    private double strength;

    @Parameter(label = "Looks", description = "The equivalent number of looks. If not set, it is measured.")
    private Double looks;

    @Parameter(
            label = "Keep targets",
            defaultValue = "" + DespeckleSettings.DEFAULT_KEEP_TARGETS,
            description = "Leaves ships and other bright one-date targets unchanged on their date.")
    private boolean keepTargets;

    public MoISDespeckleOp() {
        super(Method.DESPECKLE);
    }

    @Override
    Job<DespeckleResult> plan(Raster bands, CommonSettings common) {
        OptionalDouble given = looks == null ? OptionalDouble.empty() : OptionalDouble.of(looks);
        return DespeckleJob.plan(bands, new DespeckleSettings(common, strength, given, keepTargets));
    }

    /** Registers the operator with GPF. */
    public static final class Spi extends OperatorSpi {
        public Spi() {
            super(MoISDespeckleOp.class);
        }
    }
}
