package org.surplus.testkit;

/**
 * One check of one service.
 *
 * @param detail why it failed or, if it passed, anything that it measured
 */
public record Finding(String service, String check, boolean passed, String detail) {}
