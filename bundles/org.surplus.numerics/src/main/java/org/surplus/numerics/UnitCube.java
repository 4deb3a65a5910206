package org.surplus.numerics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.random.HaltonSequenceGenerator;

/** Points that cover a cube evenly, the same every time. */
public final class UnitCube {
    private UnitCube() {}

    /** In one dimension, a grid that includes both ends. In more, Halton's sequence. In none, the one point. */
    public static List<double[]> points(int dimensions, int count) {
        if (dimensions == 0) {
            return List.of(new double[0]);
        }
        List<double[]> points = new ArrayList<>();
        var halton = new HaltonSequenceGenerator(dimensions);
        for (int i = 0; i < count; i++) {
            points.add(dimensions == 1 ? new double[] {i / (count - 1.0)} : halton.nextVector());
        }
        return points;
    }
}
