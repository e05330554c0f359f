package org.snapnmf.ui.desktop;

import org.snapnmf.ui.form.ParameterForm;

/** The panel of MoIS-NMF. Graph Builder makes it by the name in {@code layer.xml}. */
public final class MoisPanel extends OperatorPanel {

    public MoisPanel() {
        super(ParameterForm.mois());
    }
}
