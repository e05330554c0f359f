package org.snapnmf.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.snapnmf.geo.GeoSettings;
import org.snapnmf.geo.internal.map.ClassMapSettings;
import org.snapnmf.method.internal.CommonSettings;
import org.snapnmf.mois.MoisSettings;
import org.snapnmf.mois.internal.change.ChangeSettings;
import org.snapnmf.mois.internal.despeckle.DespeckleSettings;
import org.snapnmf.ui.UiThread;
import org.snapnmf.ui.Widgets;
import org.snapnmf.ui.internal.Captions;

@ExtendWith(UiThread.class)
class ParameterFormTest {

    private static ParameterForm onStack(ParameterForm form) {
        form.setSource(Scene.of(Scene.DUAL_POL));
        return form;
    }

    private static ParameterForm form(String alias) {
        return onStack(ParameterForm.of(alias, Captions.NONE));
    }

    private static JComponent control(ParameterForm form, String name) {
        return Widgets.named(form.component(), name, JComponent.class);
    }

    private static String status(ParameterForm form) {
        return ((JTextComponent) control(form, "status")).getText();
    }

    private static List<String> marked(ParameterForm form) {
        return form.values().keySet().stream()
                .filter(name -> control(form, name).getClientProperty("JComponent.outline") != null)
                .toList();
    }

    @Test
    void startsFromTheDefaultsOfTheCore() {
        assertThat(new MoisForm().settings(new Values(ParameterForm.mois().values())))
                .usingRecursiveComparison()
                .isEqualTo(MoisSettings.builder().build());
        assertThat(new GeoForm().settings(new Values(ParameterForm.geo().values())))
                .usingRecursiveComparison()
                .isEqualTo(ClassMapSettings.of(GeoSettings.builder().build()));
        assertThat(new DespeckleForm()
                        .settings(new Values(form("MoIS-Despeckle").values())))
                .isEqualTo(DespeckleSettings.defaults(CommonSettings.DEFAULTS));
        assertThat(new ChangeForm().settings(new Values(form("MoIS-Change").values())))
                .isEqualTo(ChangeSettings.defaults(CommonSettings.DEFAULTS));
    }

    @Test
    void fieldsAndMistakesUseTheOperatorsWords() {
        ParameterForm form = ParameterForm.of(
                "MoIS-NMF", new Captions(Map.of("rank", "Factors"), Map.of("rank", "How many factors.")));
        form.setValues(Map.of("rank", "x"));
        assertThat(control(form, "rank").getToolTipText()).isEqualTo("How many factors.");
        assertThat(status(form)).startsWith("\"Factors\" is \"x\".");
    }

    @Test
    void aRelativePathLiesInTheFormsFolder(@TempDir Path folder) {
        ParameterForm form = onStack(ParameterForm.mois());
        form.setFolder(() -> folder);
        form.setValues(Map.of("reportFile", "run.html"));
        assertThat(form.values())
                .containsEntry("reportFile", folder.resolve("run.html").toString());
        assertThat(status(form)).endsWith("Writes " + folder.resolve("run.html"));

        form.setValues(Map.of("modelFile", "pom.xml", "saveModelFile", "pom.xml"));
        assertThat(form.values())
                .containsEntry("modelFile", Path.of("pom.xml").toAbsolutePath().toString())
                .containsEntry("saveModelFile", folder.resolve("pom.xml").toString());
    }

    @Test
    void asksOnceBeforeEachVersionOfAFileIsReplaced(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("model.json"), "{}");
        ParameterForm form = onStack(ParameterForm.mois());
        form.setFolder(() -> folder);
        form.setValues(Map.of("saveModelFile", "model.json", "reportFile", "new.html"));
        List<Path> asked = new ArrayList<>();

        assertThat(status(form)).contains("Replaces " + model);
        assertThat(form.mayReplaceFiles(file -> false)).isFalse();
        assertThat(form.mayReplaceFiles(asked::add)).isTrue();
        assertThat(form.mayReplaceFiles(asked::add)).isTrue();
        assertThat(asked).containsExactly(model);

        Files.setLastModifiedTime(model, FileTime.fromMillis(1000));
        assertThat(form.mayReplaceFiles(file -> false)).isFalse();
    }

    @Test
    void loadedValuesStayWhenTheSourceArrivesLaterAndMissingOnesAreDefaults() {
        ParameterForm form = ParameterForm.mois();
        Map<String, String> expected = new HashMap<>(form.values());
        form.setValues(Map.of("sampleSize", "500"));
        Map<String, String> saved = Map.of(
                "sourceBandNames", "Sigma0_VV_*",
                "roiMaskName", "lake",
                "rank", "2",
                "divergence", "kl",
                "outputNoise", "true",
                "randomSeed", "12345678901");
        expected.putAll(saved);

        form.setValues(saved);
        onStack(form);

        assertThat(form.values()).isEqualTo(expected);
        assertThat(form.mistake()).isEmpty();
        assertThat(status(form)).startsWith("Reads 3 bands. Writes factor_1, factor_2, noise_Sigma0_VV_mst");
    }

    @Test
    void aMistakeMarksItsFieldUntilItIsMended() {
        ParameterForm form = onStack(ParameterForm.mois());
        JTextComponent rank = (JTextComponent) control(form, "rank");

        rank.setText("three");
        assertThat(form.mistake()).get().asString().startsWith("\"Rank\" is \"three\". Give a whole number");
        assertThat(marked(form)).containsExactly("rank");

        rank.setText("");
        assertThat(form.values()).containsEntry("rank", "3");
        assertThat(form.mistake()).isEmpty();
        assertThat(marked(form)).isEmpty();
    }

    @Test
    void aMistakeThatDependsOnTheSourceDoesNotCountAgainstTheSettings() {
        ParameterForm form = onStack(ParameterForm.mois());
        form.setValues(Map.of("rank", "6"));
        assertThat(form.mistake()).get().asString().contains("6 bands", "at most 5");
        assertThat(form.mistakeInSettings()).isEmpty();
    }

    @Test
    void aMistakeUnderAdvancedComesIntoView(@TempDir Path folder) {
        ParameterForm form = onStack(ParameterForm.geo());
        assertThat(control(form, "reportFile").getParent().isVisible()).isFalse();

        form.setValues(
                Map.of("reportFile", folder.resolve("missing/report.html").toString()));

        assertThat(marked(form)).containsExactly("reportFile");
        assertThat(control(form, "reportFile").getParent().isVisible()).isTrue();
        assertThat(status(form)).contains("does not exist");
    }

    @Test
    void unknownWordsAreKeptAndNamed() {
        ParameterForm form = onStack(ParameterForm.mois());
        for (String name : List.of("sourceBandNames", "roiMaskName", "divergence")) {
            form.setValues(Map.of(name, "sea"));
            assertThat(form.values()).containsEntry(name, "sea");
            assertThat(marked(form)).containsExactly(name);
        }
    }

    @Test
    void noTickIsAMistakeAndNotTheDefaultBands() {
        ParameterForm form = onStack(ParameterForm.mois());
        ((AbstractButton) control(form, "None")).doClick(0);
        assertThat(form.mistakeInSettings()).get().asString().startsWith("No band is ticked");

        ((AbstractButton) control(form, "Default")).doClick(0);
        assertThat(form.mistake()).isEmpty();
    }

    @Test
    void theFilterTheTextAndTheValueFollowEachOther() {
        ParameterForm form = onStack(ParameterForm.mois());
        JComboBox<?> filter = (JComboBox<?>) control(form, "polarisation");
        JTextComponent text = (JTextComponent) control(form, "sourceBandNames");

        filter.setSelectedItem("VH");
        assertThat(text.getText()).isEqualTo("VH");

        text.setText("*13Jan2020");
        assertThat(filter.getSelectedItem()).isEqualTo("All");
        assertThat(form.values()).containsEntry("sourceBandNames", "*13Jan2020");
    }

    @Test
    void fieldsWithoutEffectAreDisabledUnlessTheyAreWrong() {
        ParameterForm form = ParameterForm.mois();
        form.setValues(Map.of("divergence", "is"));
        assertThat(control(form, "mixtureComponents").isEnabled()).isFalse();
        assertThat(control(form, "rank").isEnabled()).isTrue();

        form.setValues(Map.of("divergence", "is", "mixtureComponents", "0"));
        assertThat(control(form, "mixtureComponents").isEnabled()).isTrue();

        form.setValues(Map.of("modelFile", "model.json"));
        assertThat(control(form, "suggestRank").isEnabled()).isFalse();
    }

    @Test
    void showsThePatchesAndTheirSizeOnTheGround() {
        ParameterForm form = onStack(ParameterForm.geo());
        form.setValues(Map.of("patchSize", "5"));
        assertThat(((JLabel) control(form, "patchSize.hint")).getText()).isEqualTo("240 patches of 50 m");
    }

    @Test
    void eachMethodSaysWhatItWritesAndMarksItsOwnMistakes() {
        ParameterForm despeckle = form("MoIS-Despeckle");
        assertThat(status(despeckle)).startsWith("Reads 6 bands. Writes Sigma0_VH_mst_01Jan2020 and 5 more.");
        despeckle.setValues(Map.of("looks", "0"));
        assertThat(marked(despeckle)).containsExactly("looks");

        ParameterForm change = form("MoIS-Change");
        assertThat(status(change)).startsWith("Reads 6 bands. Writes change_class, ");
        change.setValues(Map.of("falseAlarmRate", "5"));
        assertThat(marked(change)).containsExactly("falseAlarmRate");

        ParameterForm geo = form("GeoNMF");
        geo.setValues(Map.of("mapResolution", "patch", "saveModelFile", "classes.json"));
        assertThat(marked(geo)).containsExactly("mapResolution");
    }

    @Test
    void aClosedSourceCountsAsNone() {
        ParameterForm form = ParameterForm.mois();
        form.setSource(Optional.of(new Scene(null, false)));
        assertThat(form.mistake()).isEmpty();

        ((AbstractButton) control(form, "suggestRank")).doClick(0);
        assertThat(status(form)).contains("Choose a source product");
    }
}
