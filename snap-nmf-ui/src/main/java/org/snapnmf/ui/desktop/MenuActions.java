package org.snapnmf.ui.desktop;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.function.Supplier;
import org.snapnmf.op.internal.Method;

/**
 * What the menu items of {@code layer.xml} do.
 *
 * <p>Internal: public only for NetBeans.
 */
public final class MenuActions {

    private MenuActions() {}

    public static ActionListener despeckle() {
        return new OpenDialog(
                () -> new OperatorDialog(Method.DESPECKLE, "MoIS-Despeckle Stack Filter", "snapNmfDespeckle"));
    }

    public static ActionListener change() {
        return new OpenDialog(() -> new OperatorDialog(Method.CHANGE, "MoIS-Change Detection", "snapNmfChange"));
    }

    public static ActionListener mois() {
        return new OpenDialog(() -> new OperatorDialog(Method.MOIS, "MoIS-NMF Stack Factorisation", "snapNmfMois"));
    }

    public static ActionListener geo() {
        return new OpenDialog(() -> new OperatorDialog(Method.GEO, "GeoNMF Cluster Analysis", "snapNmfGeo"));
    }

    public static ActionListener results() {
        return event -> ResultsWindow.reveal().requestActive();
    }

    /** Keeps its dialog, and with it the user's last values. */
    private static final class OpenDialog implements ActionListener {

        private final Supplier<OperatorDialog> factory;
        private OperatorDialog dialog;

        OpenDialog(Supplier<OperatorDialog> factory) {
            this.factory = factory;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            if (dialog == null) {
                dialog = factory.get();
            }
            dialog.show();
        }
    }
}
