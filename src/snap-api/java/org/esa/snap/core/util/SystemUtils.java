package org.esa.snap.core.util;

import java.io.File;

public class SystemUtils {
    public static native File getApplicationDataDir();

    public static native File getCacheDir();
}
