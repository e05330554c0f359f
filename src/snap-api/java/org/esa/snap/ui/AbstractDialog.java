package org.esa.snap.ui;

import java.awt.Component;
import javax.swing.JDialog;

public abstract class AbstractDialog {
    public native JDialog getJDialog();

    public native String getTitle();

    public native void setContent(Component content);

    public native int show();

    public native void hide();
}
