package org.snapnmf.ui.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.snapnmf.ui.Widgets.await;
import static org.snapnmf.ui.Widgets.named;
import static org.snapnmf.ui.Widgets.onUiThread;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.snapnmf.mois.RankCurve;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Monitor;
import org.snapnmf.simulation.SimulatedStack;
import org.snapnmf.simulation.Speckle;
import org.snapnmf.ui.Widgets;
import org.snapnmf.ui.internal.Captions;

class RankDialogTest {

    private final AtomicInteger chosen = new AtomicInteger();

    private JComponent start(Function<Monitor, RankCurve> work) throws Exception {
        return onUiThread(() ->
                new RankDialog(work, new Captions(Map.of("roiMaskName", "ROI mask"), Map.of())).start(chosen::set));
    }

    private static void click(JComponent view, String button) throws Exception {
        SwingUtilities.invokeAndWait(() -> named(view, button, JButton.class).doClick(0));
    }

    @Test
    void findsTheTrueRankEvenWhileTheRankFieldIsWrong() throws Exception {
        Values values = onUiThread(() -> {
            ParameterForm form = ParameterForm.mois();
            form.setValues(Map.of("rank", "99"));
            return new Values(form.values());
        });
        Source scene = new Scene(new SimulatedStack(48, 48, 9, 2, 1, Speckle.gamma(30)), true);

        JComponent view = start(MoisForm.rankScoring(values, scene));
        await(named(view, "use", JButton.class)::isEnabled);
        click(view, "use");

        assertThat(chosen).hasValue(2);
        ChartPanel curve = Widgets.all(view, ChartPanel.class).findFirst().orElseThrow();
        XYDataset points = curve.getChart().getXYPlot().getDataset();
        assertThat(points.getXValue(0, 0)).isEqualTo(2);
        assertThat(points.getItemCount(1)).isEqualTo(8);
    }

    @Test
    void cancelReachesTheWorkOffTheUiThreadWithoutAnInterrupt() throws Exception {
        CompletableFuture<Boolean> ranOnUiThread = new CompletableFuture<>();
        CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
        JComponent view = start(monitor -> {
            ranOnUiThread.complete(SwingUtilities.isEventDispatchThread());
            try {
                while (true) {
                    monitor.step("Scoring", 0.5);
                    Thread.yield();
                }
            } finally {
                interrupted.complete(Thread.currentThread().isInterrupted());
            }
        });
        assertThat(ranOnUiThread.get(1, TimeUnit.MINUTES)).isFalse();

        click(view, "cancel");

        assertThat(interrupted.get(1, TimeUnit.MINUTES)).isFalse();
        assertThat(named(view, "use", JButton.class).isEnabled()).isFalse();
    }

    @Test
    void aFailureShowsItsOwnMessage() throws Exception {
        JComponent view = start(monitor -> {
            throw new IllegalStateException(new InputException("`roiMaskName` is empty."));
        });
        JTextArea note = named(view, "note", JTextArea.class);
        await(() -> note.getText().contains("empty"));
        assertThat(note.getText()).isEqualTo("\"ROI mask\" is empty.");
    }
}
