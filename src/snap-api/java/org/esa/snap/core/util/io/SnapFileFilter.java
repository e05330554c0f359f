package org.esa.snap.core.util.io;

import java.io.File;
import javax.swing.filechooser.FileFilter;

public class SnapFileFilter extends FileFilter {
    public SnapFileFilter(String formatName, String extension, String description) {}

    @Override
    public native boolean accept(File file);

    @Override
    public native String getDescription();
}
