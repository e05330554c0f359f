package org.snapnmf.op;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.snapnmf.mois.Mixture;
import org.snapnmf.mois.MoisDiagnostics;
import org.snapnmf.mois.MoisModel;
import org.snapnmf.mois.MoisResult;
import org.snapnmf.raster.BandInfo;

/**
 * What a product's metadata says of the MoIS-NMF run that made it.
 *
 * @param divergence the value of the parameter of that name
 * @param bands the names in the source, which may differ from those in a saved model
 * @param signatures for each factor, one number for each of the bands
 */
public record MoisRecord(
        String divergence,
        List<String> bands,
        List<List<Double>> signatures,
        Mixture mixture,
        MoisDiagnostics diagnostics,
        List<String> notices) {

    static MoisRecord of(MoisResult result) {
        MoisModel model = result.model();
        List<List<Double>> signatures = IntStream.range(0, model.rank())
                .mapToObj(r -> Arrays.stream(model.signature(r)).boxed().toList())
                .toList();
        return new MoisRecord(
                model.divergence().id(),
                result.input().bands().stream().map(BandInfo::name).toList(),
                signatures,
                model.mixture(),
                result.diagnostics(),
                result.notices());
    }
}
