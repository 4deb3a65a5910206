package org.surplus.api;

/** A service that users choose by id. Implementations are stateless and safe to share between threads. */
public interface Described {
    /** The component property that marks the service of its kind to use when the user names none. */
    String DEFAULT = "surplus.default";

    /** The service's id, name, options and citations. */
    Descriptor descriptor();
}
