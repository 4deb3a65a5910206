package org.surplus.api.fit;

/** The stock's mean over each whole year, for a fit that follows it within years. Retrospectives compare these. */
public record YearlyMeans(StockHistory history) implements Capability {}
