package org.esa.snap.core.util;

import java.nio.file.Path;

public class ResourceInstaller {
    public static native Path findModuleCodeBasePath(Class<?> clazz);
}
