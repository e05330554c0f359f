package org.esa.snap.ui.help;

public class HelpDisplayer {
    public static native void show(String helpId);
}
