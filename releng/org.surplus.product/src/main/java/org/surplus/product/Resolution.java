package org.surplus.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;
import org.surplus.launcher.Platform;

/** Checks that a product's bundles resolve as they would on its own operating system, by telling Equinox that it is there. */
public final class Resolution {
    private Resolution() {}

    /** Takes the product's folder, an SWT platform such as {@code win32.win32.x86_64}, and an empty folder. Equinox must be on the class path. */
    public static void main(String[] args) throws IOException, BundleException {
        Path product = Path.of(args[0]);
        List<String> platform = List.of(args[1].split("\\.", -1));
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        args[2],
                        "osgi.ws",
                        platform.get(0),
                        "osgi.os",
                        platform.get(1),
                        "osgi.arch",
                        platform.get(2),
                        Constants.FRAMEWORK_OS_NAME,
                        platform.get(1),
                        Constants.FRAMEWORK_PROCESSOR,
                        platform.get(2).replace('_', '-')));
        framework.init();
        List<Bundle> bundles = new ArrayList<>();
        for (String jar : Files.readAllLines(product.resolve(Platform.CONTENTS)).stream()
                .skip(1)
                .toList()) {
            bundles.add(framework
                    .getBundleContext()
                    .installBundle("reference:file:"
                            + product.resolve("bundles").resolve(jar).toAbsolutePath()));
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        List<String> faults = new ArrayList<>(bundles.stream()
                .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                .map(Bundle::getSymbolicName)
                .toList());
        String swt = "org.eclipse.swt." + args[1];
        if (bundles.stream().noneMatch(bundle -> swt.equals(bundle.getSymbolicName()))) {
            faults.add(swt);
        }
        System.out.println(
                faults.isEmpty()
                        ? "All " + bundles.size() + " bundles resolve for " + args[1]
                        : "Missing or unresolved for " + args[1] + ": " + String.join(", ", faults));
        System.exit(faults.isEmpty() ? 0 : 1);
    }
}
