package org.snapnmf.ui.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.bc.ceres.binding.Property;
import com.bc.ceres.binding.dom.XppDomElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.graph.GraphException;
import org.esa.snap.core.gpf.graph.Node;
import org.esa.snap.graphbuilder.gpf.ui.UIValidation;
import org.esa.snap.graphbuilder.rcp.dialogs.support.GraphNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.ui.HelpPages;
import org.snapnmf.ui.UiThread;
import org.snapnmf.ui.desktop.internal.Descriptors;
import org.snapnmf.ui.desktop.internal.OperatorPanel;
import org.snapnmf.ui.form.ParameterForm;
import org.snapnmf.ui.internal.Captions;

/** The panels against the real operators and Graph Builder's real nodes. */
@ExtendWith(UiThread.class)
class OperatorPanelInSnapTest {

    private static OperatorPanel open(String alias, XppDomElement configuration) {
        Node node = new Node("node", alias);
        node.setConfiguration(configuration);
        OperatorPanel panel = new OperatorPanel();
        panel.CreateOpTab(alias, new GraphNode(node).getParameterMap(), null);
        return panel;
    }

    private static OperatorPanel open(String alias) {
        return open(alias, new XppDomElement("parameters"));
    }

    private static Map<String, String> savedAndLoaded(OperatorPanel panel) throws GraphException {
        XppDomElement saved = new XppDomElement("parameters");
        panel.updateParameters();
        panel.convertToDOM(saved);
        return open(panel.getOperatorName(), saved).form().values();
    }

    private static Product stack(int bands) {
        Product product = new Product("stack", "GRD", 64, 64);
        for (int band = 1; band <= bands; band++) {
            product.addBand("Sigma0_VV_2020010" + band, ProductData.TYPE_FLOAT32);
        }
        return product;
    }

    @Test
    void eachFormHasTheParametersAndDefaultsOfItsOperator() {
        HelpPages.BY_ALIAS.keySet().forEach(alias -> {
            OperatorPanel panel = open(alias);
            assertThat(panel.form().values())
                    .isEqualTo(ParameterForm.of(alias, Captions.NONE).values());
            assertThat(Arrays.stream(panel.getPropertySet().getProperties()).map(Property::getName))
                    .containsExactlyInAnyOrderElementsOf(panel.form().values().keySet());
        });
    }

    @Test
    void helpUsesTheOperatorsLabelsAndEveryFieldHasAToolTip() throws IOException {
        for (String alias : HelpPages.BY_ALIAS.keySet()) {
            Captions captions = Descriptors.captions(alias);
            assertThat(captions.labels()).containsAllEntriesOf(HelpPages.labels(alias));
            assertThat(captions.descriptions()).hasSameSizeAs(captions.labels());
        }
    }

    @Test
    void valuesSurviveSavingAndLoading(@TempDir Path folder) throws GraphException {
        OperatorPanel mois = open("MoIS-NMF");
        Map<String, String> changed = new HashMap<>(mois.form().values());
        changed.putAll(Map.of(
                "sourceBandNames", "Sigma0_VV_*,a\\u002Cb",
                "roiMaskName", "lake",
                "rank", "5",
                "divergence", "kl",
                "tolerance", "0.25",
                "randomSeed", "12345678901",
                "outputChange", "true",
                "saveModelFile", folder.resolve("my model.json").toString()));
        mois.form().setValues(changed);
        assertThat(savedAndLoaded(mois)).isEqualTo(changed);

        OperatorPanel geo = open("GeoNMF");
        geo.form().setValues(Map.of("geoRadius", "200.5", "features", "raw"));
        assertThat(savedAndLoaded(geo)).containsEntry("geoRadius", "200.5").containsEntry("features", "raw");
    }

    @Test
    void aGraphMayNameTheBandsAsTheRadarOperatorsDo() throws GraphException {
        XppDomElement graph = new XppDomElement("parameters");
        graph.createChild("sourceBands").setValue("VV");
        OperatorPanel panel = open("MoIS-Despeckle", graph);
        assertThat(savedAndLoaded(panel)).containsEntry("sourceBandNames", "VV").containsEntry("looks", "");

        panel.form().setValues(Map.of("looks", "4.5"));
        assertThat(savedAndLoaded(panel)).containsEntry("sourceBandNames", "").containsEntry("looks", "4.5");
    }

    @Test
    void aTextThatIsNoNumberFailsValidationAndIsNotSaved() throws GraphException {
        OperatorPanel panel = open("MoIS-NMF");
        panel.form().setValues(Map.of("rank", "many"));
        assertThat(panel.validateParameters().getState()).isEqualTo(UIValidation.State.ERROR);
        assertThat(savedAndLoaded(panel)).containsEntry("rank", "3");
    }

    @Test
    void anUnfitSourceDoesNotStopGraphBuilderFromPassingOnTheNextOne() {
        OperatorPanel panel = open("MoIS-NMF");
        Product small = stack(2);
        panel.setSourceProducts(new Product[] {small});
        assertThat(panel.form().mistake()).isPresent();
        assertThat(panel.validateParameters().getState()).isEqualTo(UIValidation.State.OK);

        small.dispose();
        assertThat(panel.form().mistake()).isEmpty();
    }

    @Test
    void aMultiSizeProductIsAMistakeInPlace() {
        Product product = stack(4);
        product.addBand(new Band("coarse", ProductData.TYPE_FLOAT32, 32, 32));
        OperatorPanel panel = open("GeoNMF");
        panel.setSourceProducts(new Product[] {product});
        assertThat(panel.form().mistake()).get().asString().contains("Resample");
    }
}
