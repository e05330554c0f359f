package org.snapnmf.ui.desktop.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.esa.snap.core.util.ResourceInstaller;
import org.esa.snap.core.util.SystemUtils;
import org.snapnmf.ui.internal.ReadyGraphs;

/**
 * Puts the ready graphs where Graph Builder and Batch Processing look for the entries of their Graphs menu. NetBeans
 * runs it at each start, by its name in {@code META-INF/namedservices}.
 */
public final class Startup implements Runnable {

    @Override
    public void run() {
        Path packed = ResourceInstaller.findModuleCodeBasePath(Startup.class).resolve("org/snapnmf/ui/graphs");
        Path menu = SystemUtils.getApplicationDataDir().toPath().resolve("graphs/SNAP-NMF");
        try {
            ReadyGraphs.copy(packed, menu);
        } catch (IOException | UncheckedIOException e) {
            Logger.getLogger(Startup.class.getName()).log(Level.WARNING, "Cannot copy the ready graphs to " + menu, e);
        }
    }
}
