package org.snapnmf.op;

import static org.assertj.core.api.Assertions.assertThat;

import com.bc.ceres.core.ProgressMonitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.CrsGeoCoding;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.common.ReadOp;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.opengis.referencing.FactoryException;
import org.opengis.referencing.operation.TransformException;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.raster.Raster;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;

/** Real products and operators for the tests. */
final class ProductsInSnap {

    static final int WIDTH = 90;
    static final int HEIGHT = 70;
    static final Raster STACK = new SimulatedStack(WIDTH, HEIGHT, 6, 2, 7, Speckle.gamma(4.4));

    private ProductsInSnap() {}

    /** {@link #STACK} in pixels of 0.0001 degrees at the equator, in tiles that do not divide it. */
    static Product stack() {
        return product(STACK);
    }

    static Product product(Raster stack) {
        Product product = new Product("stack", "GRD", stack.width(), stack.height());
        product.setPreferredTileSize(32, 32);
        for (int i = 0; i < stack.bands().size(); i++) {
            BandInfo info = stack.bands().get(i);
            Band band = product.addBand(info.name(), ProductData.TYPE_FLOAT32);
            band.setUnit("intensity");
            band.setRasterData(ProductData.createInstance(stack.read(stack.bounds(), i)));
        }
        return place(product, 10);
    }

    static Product place(Product product, double longitude) {
        int width = product.getSceneRasterWidth();
        int height = product.getSceneRasterHeight();
        try {
            product.setSceneGeoCoding(
                    new CrsGeoCoding(DefaultGeographicCRS.WGS84, width, height, longitude, 0, 0.0001, 0.0001));
        } catch (FactoryException | TransformException e) {
            throw new IllegalStateException(e);
        }
        return product;
    }

    /** An operator found by its alias, with parameters as gpt's {@code name=value}. It is initialised. */
    static Operator operator(String alias, Product source, String... parameters) {
        return operator(alias, List.of(source), parameters);
    }

    /** The sources get the names that gpt gives them, in its order. */
    static Operator operator(String alias, List<Product> sources, String... parameters) {
        Map<String, Product> named = new TreeMap<>();
        for (int i = 0; i < sources.size(); i++) {
            named.putIfAbsent("sourceProduct", sources.get(i));
            named.put("sourceProduct." + (i + 1), sources.get(i));
        }
        Operator operator = GPF.getDefaultInstance()
                .getOperatorSpiRegistry()
                .getOperatorSpi(alias)
                .createOperator(Map.of(), named);
        return initialise(operator, parameters);
    }

    private static Operator initialise(Operator operator, String... parameters) {
        for (String parameter : parameters) {
            String[] parts = parameter.split("=", 2);
            operator.setParameter(parts[0], parts[1]);
        }
        operator.getTargetProduct();
        return operator;
    }

    static Product run(String alias, Product source, String... parameters) {
        Operator operator = operator(alias, source, parameters);
        operator.execute(ProgressMonitor.NULL);
        return operator.getTargetProduct();
    }

    static float[] pixels(Band band) {
        try {
            return band.readPixels(0, 0, band.getRasterWidth(), band.getRasterHeight(), (float[]) null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void assertSame(Product target, Raster expected) {
        assertThat(target.getNumBands()).isEqualTo(expected.bands().size());
        for (int i = 0; i < target.getNumBands(); i++) {
            assertThat(target.getBandAt(i).getName())
                    .isEqualTo(expected.bands().get(i).name());
            assertThat(pixels(target.getBandAt(i))).isEqualTo(expected.read(expected.bounds(), i));
        }
    }

    /** The product of a Read node. */
    static Product read(Path file, String... parameters) {
        Operator read = new ReadOp.Spi().createOperator();
        read.setParameter("file", file.toFile());
        return initialise(read, parameters).getTargetProduct();
    }

    static Product reopen(Product product, Path folder) throws IOException {
        Path file = folder.resolve("product.dim");
        GPF.writeProduct(product, file.toFile(), "BEAM-DIMAP", false, ProgressMonitor.NULL);
        return ProductIO.readProduct(file.toFile());
    }
}
