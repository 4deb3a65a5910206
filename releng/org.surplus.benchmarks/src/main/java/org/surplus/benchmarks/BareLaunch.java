package org.surplus.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.framework.BundleException;
import org.surplus.launcher.Platform;

/** Starts a framework with a folder's bundles and exits: the yardstick for a whole run. */
public final class BareLaunch {
    private BareLaunch() {}

    /** Takes the product's folder and the folder for its cache. */
    public static void main(String[] args) throws IOException, BundleException {
        Platform.start(Path.of(args[0]), Path.of(args[1]));
        System.exit(0);
    }
}
