package org.snapnmf.ui.form;

import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagLayout;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.SwingWorker;
import org.snapnmf.mois.RankCurve;
import org.snapnmf.run.Monitor;
import org.snapnmf.ui.chart.Charts;
import org.snapnmf.ui.internal.Captions;

/** "Suggest rank": scores the ranks off the UI thread, shows the progress and then the curve. */
final class RankDialog {

    private final JPanel panel = new JPanel(new BorderLayout(0, 6));
    private final JPanel stage = new JPanel(new GridBagLayout());
    private final JProgressBar progress = new JProgressBar(0, 100);
    private final Note note = new Note("note", 4);
    private final JButton use = new JButton("Use rank");
    private final JButton cancel = new JButton("Cancel");
    private final Captions captions;
    private final Scoring scoring;
    private int suggested;

    RankDialog(Function<Monitor, RankCurve> scores, Captions captions) {
        this.captions = captions;
        scoring = new Scoring(scores);
        progress.setStringPainted(true);
        progress.setPreferredSize(new Dimension(320, progress.getPreferredSize().height));
        stage.add(progress);
        stage.setPreferredSize(new Dimension(440, 260));
        use.setName("use");
        use.setEnabled(false);
        cancel.setName("cancel");
        cancel.addActionListener(event -> scoring.cancel(false));
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 4, 0));
        buttons.add(use);
        buttons.add(cancel);
        JPanel south = new JPanel(new BorderLayout(0, 6));
        south.add(note.component(), BorderLayout.CENTER);
        south.add(buttons, BorderLayout.SOUTH);
        panel.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        panel.add(stage, BorderLayout.CENTER);
        panel.add(south, BorderLayout.SOUTH);
    }

    /** Starts the work and returns the view of it. */
    JComponent start(IntConsumer chosen) {
        use.addActionListener(event -> chosen.accept(suggested));
        note.show("Each rank is fitted with some values held out, and scored on those.", false);
        scoring.execute();
        return panel;
    }

    /** Modal, so that neither the source nor the values change under the work. */
    void showDialog(JComponent parent, IntConsumer chosen) {
        JDialog dialog = new JDialog(
                SwingUtilities.getWindowAncestor(parent), "Suggest Rank", Dialog.ModalityType.APPLICATION_MODAL);
        dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                scoring.cancel(false);
            }
        });
        use.addActionListener(event -> dialog.dispose());
        cancel.addActionListener(event -> dialog.dispose());
        dialog.setContentPane(start(chosen));
        dialog.getRootPane().setDefaultButton(use);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.pack();
        dialog.setLocationRelativeTo(parent);
        dialog.setVisible(true);
    }

    private void showCurve(RankCurve curve) {
        suggested = curve.suggestedRank();
        panel.remove(stage);
        panel.add(Charts.panel(RankChart.of(curve)), BorderLayout.CENTER);
        panel.revalidate();
        String notices = String.join(" ", curve.notices());
        note.show(
                captions.relabel("Suggested rank: " + suggested + ".\n" + notices)
                        .strip(),
                false);
        use.setText("Use rank " + suggested);
        use.setEnabled(true);
    }

    private void showFailure(Throwable failure) {
        progress.setVisible(false);
        String message = Messages.forUser(failure).orElseGet(() -> {
            Logger.getLogger(RankDialog.class.getName()).log(Level.WARNING, "Scoring the ranks failed", failure);
            return "Scoring the ranks failed: " + failure.getCause();
        });
        note.show(captions.relabel(message), true);
    }

    /** Cancelled by its flag and never by an interrupt, which would close the channel that a product is read from. */
    private final class Scoring extends SwingWorker<RankCurve, Void> implements Monitor {

        private final Function<Monitor, RankCurve> scores;

        Scoring(Function<Monitor, RankCurve> scores) {
            this.scores = scores;
            addPropertyChangeListener(event -> progress.setValue(getProgress()));
        }

        @Override
        public void progress(String step, double fraction) {
            setProgress((int) Math.max(0, Math.min(100, 100 * fraction)));
        }

        @Override
        protected RankCurve doInBackground() {
            return scores.apply(this);
        }

        @Override
        protected void done() {
            try {
                if (!isCancelled()) {
                    showCurve(get());
                }
            } catch (ExecutionException | InterruptedException e) {
                showFailure(e);
            }
        }
    }
}
