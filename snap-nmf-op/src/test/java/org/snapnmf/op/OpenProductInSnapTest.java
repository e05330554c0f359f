package org.snapnmf.op;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.snapnmf.op.ProductsInSnap.pixels;

import com.bc.ceres.core.ProgressMonitor;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.media.jai.JAI;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.ProductManager;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.graph.GraphException;
import org.esa.snap.core.gpf.graph.GraphIO;
import org.esa.snap.core.gpf.graph.GraphProcessor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapnmf.raster.Raster;

/** Graph Builder and Batch Processing on a source that is open in SNAP Desktop, where Read hands on copies of bands. */
class OpenProductInSnapTest {

    private static final String GRAPH = """
            <graph id="open"><version>1.0</version>
              <node id="Read"><operator>Read</operator><parameters><file>${input}</file></parameters></node>
              <node id="Method"><operator>${alias}</operator><sources><sourceProduct refid="Read"/></sources></node>
              <node id="Write"><operator>Write</operator><sources><sourceProduct refid="Method"/></sources>
                <parameters><file>${output}</file></parameters></node>
            </graph>
            """;

    private final ProductManager desktop = GPF.getDefaultInstance().getProductManager();

    @TempDir
    Path folder;

    @AfterEach
    void closeProducts() {
        desktop.removeAllProducts();
    }

    private Path open(Product product, String format, String name) throws IOException {
        ProductIO.writeProduct(product, folder.resolve(name).toFile(), format, false);
        Path file = folder.resolve(format.equals("ENVI") ? name + "/" + product.getBandNames()[0] + ".hdr" : name);
        desktop.addProduct(ProductIO.readProduct(file.toFile()));
        return file;
    }

    private Product runGraph(String alias, Path input) throws GraphException, IOException {
        Path output = folder.resolve("result.dim");
        Map<String, String> variables = Map.of("alias", alias, "input", input.toString(), "output", output.toString());
        new GraphProcessor()
                .executeGraph(GraphIO.read(new StringReader(GRAPH), new HashMap<>(variables)), ProgressMonitor.NULL);
        return ProductIO.readProduct(output.toFile());
    }

    @ParameterizedTest
    @CsvSource({
        "MoIS-NMF, BEAM-DIMAP, stack.dim",
        "GeoNMF, BEAM-DIMAP, stack.dim",
        "MoIS-Despeckle, BEAM-DIMAP, stack.dim",
        "MoIS-Change, BEAM-DIMAP, stack.dim",
        "GeoNMF, ENVI, stack"
    })
    void aGraphGivesWhatTheOperatorGivesOnTheFile(String alias, String format, String name) throws Exception {
        Path file = open(ProductsInSnap.stack(), format, name);
        Product expected = ProductsInSnap.run(alias, ProductIO.readProduct(file.toFile()));
        assertThat(pixels(runGraph(alias, file).getBandAt(0))).isEqualTo(pixels(expected.getBandAt(0)));
    }

    @Test
    void scaledValuesAndTheirNoDataAreReadPastTheTileCache() throws IOException {
        Product packed = new Product("packed", "GRD", 3, 1);
        Band band = packed.addBand("a", ProductData.TYPE_INT16);
        band.setRasterData(ProductData.createInstance(new short[] {0, 100, -200}));
        band.setScalingFactor(0.01);
        band.setScalingOffset(-1);
        band.setNoDataValueUsed(true);
        Product copy = ProductsInSnap.read(open(packed, "BEAM-DIMAP", "packed.dim"));

        Raster raster = ProductRaster.of(copy);
        assertThat(raster.read(raster.bounds(), 0)).containsExactly(NaN, 0, -3);
        assertThat(JAI.getDefaultInstance()
                        .getTileCache()
                        .getTile(copy.getBandAt(0).getSourceImage().getImage(0), 0, 0))
                .isNull();
    }

    @Test
    void aFileThatIsCutShortIsNamed() throws IOException {
        Product stack = ProductsInSnap.stack();
        Path file = open(stack, "BEAM-DIMAP", "stack.dim");
        String band = stack.getBandNames()[2];
        Files.write(folder.resolve("stack.data/" + band + ".img"), new byte[100]);
        assertThatThrownBy(() -> runGraph("MoIS-NMF", file))
                .hasMessageContainingAll("Cannot read band " + band, "Check that its files are complete.");
    }
}
