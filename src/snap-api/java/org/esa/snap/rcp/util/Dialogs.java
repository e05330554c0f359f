package org.esa.snap.rcp.util;

import java.io.File;
import javax.swing.JComponent;
import javax.swing.filechooser.FileFilter;

public class Dialogs {
    public static native void showError(String title, String message);

    public static native File requestFileForSave(
            String title,
            boolean dirsOnly,
            FileFilter fileFilter,
            String defaultExtension,
            String fileName,
            JComponent accessory,
            String preferenceKey);
}
