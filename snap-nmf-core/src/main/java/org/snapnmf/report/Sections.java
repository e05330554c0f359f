package org.snapnmf.report;

import org.snapnmf.geo.internal.map.ClassMap;
import org.snapnmf.method.internal.Result;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.mois.internal.change.ChangeResult;
import org.snapnmf.mois.internal.despeckle.DespeckleResult;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/** Finds the part of the page that belongs to a method's result. */
final class Sections {

    private Sections() {}

    static Section of(Result result, Workers workers, Monitor monitor) {
        if (result instanceof MoisResult mois) {
            return MoisSection.of(mois, workers, monitor);
        }
        if (result instanceof DespeckleResult despeckled) {
            return DespeckleSection.of(despeckled, monitor);
        }
        if (result instanceof ChangeResult change) {
            return ChangeSection.of(change, workers, monitor);
        }
        if (result instanceof ClassMap geo) {
            return GeoSection.of(geo, workers, monitor);
        }
        throw new IllegalArgumentException("No report section for " + result.getClass());
    }
}
