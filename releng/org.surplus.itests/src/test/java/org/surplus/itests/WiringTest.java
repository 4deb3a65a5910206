package org.surplus.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;

class WiringTest {
    private static List<Bundle> bundles() {
        return List.of(Surplus.PLATFORM.context().getBundles());
    }

    @Test
    void everyBundleIsActiveOnFelixAndEveryComponentHasRegistered() {
        assertThat(bundles().getFirst().getSymbolicName()).isEqualTo("org.apache.felix.framework");
        for (Bundle bundle : bundles()) {
            assertThat(bundle.getState()).as(bundle.getSymbolicName()).isEqualTo(Bundle.ACTIVE);
            String components = bundle.getHeaders().get("Service-Component");
            if (components != null) {
                assertThat(bundle.getRegisteredServices())
                        .as(bundle.getSymbolicName())
                        .hasSize(components.split(",", -1).length);
            }
        }
    }

    @Test
    void modelsAndEstimatorsExportNothingAndNoBundleNeedsADisplayToolkit() {
        for (Bundle bundle : bundles().subList(1, bundles().size())) {
            if (bundle.getSymbolicName().matches("org\\.surplus\\.(model|estimator|io)\\..*")) {
                assertThat(bundle.adapt(BundleRevision.class).getDeclaredCapabilities("osgi.wiring.package"))
                        .isEmpty();
            }
            assertThat(String.valueOf(bundle.getHeaders().get(Constants.IMPORT_PACKAGE)))
                    .doesNotContain("org.eclipse");
        }
    }

    @Test
    void aModelComesAndGoesWithItsBundle() throws BundleException {
        Bundle fox = bundles().stream()
                .filter(bundle -> bundle.getSymbolicName().equals("org.surplus.model.fox"))
                .findFirst()
                .orElseThrow();
        fox.stop(Bundle.STOP_TRANSIENT);
        try {
            assertThat(Surplus.run("list models").out()).contains("schaefer").doesNotContain("  fox");
            assertThat(Surplus.run("fit", Surplus.ALBACORE, "--model fox").refusal())
                    .contains("No model 'fox' is installed");
        } finally {
            fox.start(Bundle.START_TRANSIENT);
        }
        assertThat(Surplus.run("fit", Surplus.ALBACORE, "--model fox").status()).isZero();
    }
}
