package org.surplus.formula;

import java.util.List;

/** Expressions compiled to bytecode. A kernel has no state and allocates nothing, so threads can share one. */
public interface Kernel {
    /** Reads the inputs and fills the outputs, each in the order given to {@link #compile}. */
    void evaluate(double[] inputs, double[] outputs);

    /**
     * Compiles several expressions together, computing what they share once.
     *
     * @param inputs names every variable of the outputs
     */
    static Kernel compile(List<String> inputs, List<Expression> outputs) {
        return KernelCompiler.compile(inputs, outputs);
    }
}
