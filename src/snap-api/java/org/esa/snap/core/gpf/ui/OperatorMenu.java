package org.esa.snap.core.gpf.ui;

import java.awt.Component;
import javax.swing.JMenuBar;
import org.esa.snap.core.gpf.descriptor.OperatorDescriptor;
import org.esa.snap.ui.AppContext;

public class OperatorMenu {
    public OperatorMenu(
            Component parentComponent,
            OperatorDescriptor opDescriptor,
            OperatorParameterSupport parameterSupport,
            AppContext appContext,
            String helpId) {}

    public native JMenuBar createDefaultMenu();
}
