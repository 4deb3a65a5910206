package org.surplus.api.fit;

/** Marks a fit whose tradition peels data otherwise than by dropping all that came later. */
public enum Peeling implements Capability {
    /** A peel loses only its last indices, and keeps every catch. */
    INDICES_ONLY
}
