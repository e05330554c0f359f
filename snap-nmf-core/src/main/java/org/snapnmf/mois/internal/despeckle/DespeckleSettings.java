package org.snapnmf.mois.internal.despeckle;

import java.util.OptionalDouble;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.run.InputException;

/**
 * The parameters of MoIS-Despeckle.
 *
 * @param strength multiplies the speckle's variance, so that more smooths more
 * @param looks empty to measure them
 * @param keepTargets whether a value far above its estimate is given back unchanged
 */
public record DespeckleSettings(CommonSettings common, double strength, OptionalDouble looks, boolean keepTargets) {

    public static final double DEFAULT_STRENGTH = 1;
    public static final boolean DEFAULT_KEEP_TARGETS = true;

    static final double MIN_STRENGTH = 0.1;
    static final double MAX_STRENGTH = 10;

    public DespeckleSettings {
        if (!(strength >= MIN_STRENGTH && strength <= MAX_STRENGTH)) {
            throw new InputException("`strength` is " + strength + ". Give a value from 0.1 to 10.");
        }
        if (looks.isPresent() && !(looks.getAsDouble() >= 0.5 && looks.getAsDouble() <= 1000)) {
            throw new InputException("`looks` is " + looks.getAsDouble()
                    + ". Give a value from 0.5 to 1000, or leave it out to have it measured.");
        }
    }

    public static DespeckleSettings defaults(CommonSettings common) {
        return new DespeckleSettings(common, DEFAULT_STRENGTH, OptionalDouble.empty(), DEFAULT_KEEP_TARGETS);
    }
}
