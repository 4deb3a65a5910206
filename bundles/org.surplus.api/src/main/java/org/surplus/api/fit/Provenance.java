package org.surplus.api.fit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What made a result.
 *
 * @param version the version of Surplus
 * @param bundles the version of each bundle whose service took part, by symbolic name
 * @param dataSha256 the digest of the data files' bytes, in order
 * @param settings every setting, defaults included, under the keys of an assessment file
 */
public record Provenance(
        String version,
        Map<String, String> bundles,
        String dataSha256,
        long seed,
        double level,
        Map<String, String> settings) {
    public Provenance {
        bundles = Collections.unmodifiableMap(new LinkedHashMap<>(bundles));
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }
}
