package org.snapnmf.ui.desktop;

import org.snapnmf.ui.form.ParameterForm;

/** The panel of GeoNMF. Graph Builder makes it by the name in {@code layer.xml}. */
public final class GeoPanel extends OperatorPanel {

    public GeoPanel() {
        super(ParameterForm.geo());
    }
}
