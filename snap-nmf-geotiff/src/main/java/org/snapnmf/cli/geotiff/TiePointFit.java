package org.snapnmf.cli.geotiff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.linsol.svd.SolvePseudoInverseSvd_DDRM;
import org.snapnmf.raster.Position;

/**
 * Positions between tie points: a least-squares polynomial of up to the third degree from pixels to the Cartesian
 * frame, where the 180th meridian and the poles are nothing special. It is smooth, so that the relief in a SAR product's
 * tie points does not disturb the distances between neighbouring pixels.
 */
final class TiePointFit {

    record TiePoint(double column, double row, Position position) {}

    private record Term(int columnPower, int rowPower) {}

    private final List<Term> terms = new ArrayList<>();
    private final double extent;
    private final DMatrixRMaj coefficients;

    private TiePointFit(List<TiePoint> points, long columns, long rows) {
        int degree = points.size() >= 20 ? 3 : points.size() >= 9 ? 2 : 1;
        for (int i = 0; i <= degree && i < columns; i++) {
            for (int j = 0; i + j <= degree && j < rows; j++) {
                terms.add(new Term(i, j));
            }
        }
        extent = points.stream()
                .mapToDouble(point -> Math.hypot(point.column(), point.row()))
                .max()
                .orElseThrow();
        double[][] design = new double[points.size()][];
        double[][] targets = new double[points.size()][];
        for (int i = 0; i < design.length; i++) {
            TiePoint point = points.get(i);
            design[i] = powers(point.column(), point.row());
            targets[i] = new double[] {
                point.position().x(), point.position().y(), point.position().z()
            };
        }
        coefficients = new DMatrixRMaj(terms.size(), 3);
        SolvePseudoInverseSvd_DDRM solver = new SolvePseudoInverseSvd_DDRM(design.length, terms.size());
        solver.setA(new DMatrixRMaj(design));
        solver.solve(new DMatrixRMaj(targets), coefficients);
    }

    /** Empty where the points do not span an area. */
    static Optional<TiePointFit> of(List<TiePoint> points) {
        long columns = points.stream().mapToDouble(TiePoint::column).distinct().count();
        long rows = points.stream().mapToDouble(TiePoint::row).distinct().count();
        return points.size() < 3 || columns < 2 || rows < 2
                ? Optional.empty()
                : Optional.of(new TiePointFit(points, columns, rows));
    }

    Position position(double column, double row) {
        double[] powers = powers(column, row);
        double[] sums = new double[3];
        for (int axis = 0; axis < sums.length; axis++) {
            for (int term = 0; term < powers.length; term++) {
                sums[axis] += powers[term] * coefficients.get(term, axis);
            }
        }
        return new Position(sums[0], sums[1], sums[2]);
    }

    private double[] powers(double column, double row) {
        double[] powers = new double[terms.size()];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = StrictMath.pow(column / extent, terms.get(i).columnPower())
                    * StrictMath.pow(row / extent, terms.get(i).rowPower());
        }
        return powers;
    }
}
