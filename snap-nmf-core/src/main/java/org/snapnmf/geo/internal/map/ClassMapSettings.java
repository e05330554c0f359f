package org.snapnmf.geo.internal.map;

import java.nio.file.Path;
import java.util.Optional;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.run.InputException;

/** The parameters of GeoNMF on a scene. A {@code modelFile} sets the bands, the classes, the patch size and the rank. */
public record ClassMapSettings(
        GeoSettings geo, MapResolution mapResolution, Optional<Path> saveModelFile, Optional<Path> modelFile) {

    public ClassMapSettings {
        if (mapResolution == MapResolution.PATCH && (saveModelFile.isPresent() || modelFile.isPresent())) {
            throw new InputException("`mapResolution` patch links the patches of the whole scene, so it has no model"
                    + " that can be applied tile by tile, which `saveModelFile`, `modelFile` and Spark need. Set"
                    + " `mapResolution` to pixel, or run without them.");
        }
    }

    /** Pixel resolution, without model files. */
    public static ClassMapSettings of(GeoSettings geo) {
        return new ClassMapSettings(geo, MapResolution.PIXEL, Optional.empty(), Optional.empty());
    }

    CommonSettings common() {
        return new CommonSettings(geo.sourceBandNames(), geo.inputScale(), geo.randomSeed(), saveModelFile, modelFile);
    }
}
