package org.surplus.api.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The settings that a file carries beside its data.
 *
 * @param settings under the keys of a run in an assessment file, with {@code seed} and {@code level}
 * @param notes what the file asks for and does not get, a sentence each
 */
public record Preset(Map<String, String> settings, List<String> notes) {
    public static final Preset NONE = new Preset(Map.of(), List.of());

    public Preset {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        notes = List.copyOf(notes);
    }
}
