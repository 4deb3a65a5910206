package org.surplus.api.data;

import java.util.List;

/**
 * A table that an estimator needs.
 *
 * @param layouts the sets of roles in which it may come; the one that explains the most headers is used
 */
public record TableSpec(String name, List<List<Role>> layouts) {
    public TableSpec {
        layouts = layouts.stream().map(List::copyOf).toList();
    }

    /** A table with one layout. */
    public static TableSpec of(String name, Role... roles) {
        return new TableSpec(name, List.of(List.of(roles)));
    }
}
