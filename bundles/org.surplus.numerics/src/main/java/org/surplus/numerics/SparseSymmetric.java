package org.surplus.numerics;

import java.util.Arrays;
import java.util.List;

/**
 * A sparse symmetric matrix, factorised as L D L' in the order given, without pivoting. Commons Math has no sparse
 * factorisation. A workspace, so each thread needs its own.
 */
public final class SparseSymmetric {
    /** The entries by slot: the diagonal first, then each column's rows below it. Factorising overwrites them. */
    public final double[] values;

    private final int size;
    private final int[] starts;
    private final int[] rows;

    /** For each column in turn, the slot of each pair of its rows. */
    private final int[] pairs;

    /** Takes the positions {i, j} that may be other than zero, off the diagonal. */
    public SparseSymmetric(int size, List<int[]> entries) {
        this.size = size;
        int[][] columns = new int[size][0];
        entries.forEach(entry -> insert(columns, Math.min(entry[0], entry[1]), Math.max(entry[0], entry[1])));
        starts = new int[size + 1];
        starts[0] = size;
        int pairCount = 0;
        for (int j = 0; j < size; j++) {
            for (int a = 1; a < columns[j].length; a++) {
                insert(columns, columns[j][0], columns[j][a]);
                pairCount += a;
            }
            starts[j + 1] = starts[j] + columns[j].length;
        }
        rows = new int[starts[size]];
        values = new double[rows.length];
        for (int j = 0; j < size; j++) {
            System.arraycopy(columns[j], 0, rows, starts[j], columns[j].length);
        }
        pairs = new int[pairCount];
        for (int j = 0, next = 0; j < size; j++) {
            for (int a = starts[j]; a < starts[j + 1]; a++) {
                for (int b = a + 1; b < starts[j + 1]; b++) {
                    pairs[next++] = slot(rows[a], rows[b]);
                }
            }
        }
    }

    private static void insert(int[][] columns, int column, int row) {
        int[] old = columns[column];
        if (Arrays.binarySearch(old, row) < 0) {
            columns[column] = Arrays.copyOf(old, old.length + 1);
            columns[column][old.length] = row;
            Arrays.sort(columns[column]);
        }
    }

    /** Where an entry is among the values. */
    public int slot(int i, int j) {
        int column = Math.min(i, j);
        return i == j ? i : Arrays.binarySearch(rows, starts[column], starts[column + 1], Math.max(i, j));
    }

    /** Factorises, and gives the number of negative eigenvalues, or -1 if a pivot is zero or undefined. */
    public int factorise() {
        int negative = 0;
        for (int j = 0, next = 0; j < size; j++) {
            double pivot = values[j];
            if (!(Math.abs(pivot) > 0)) {
                return -1;
            }
            negative += pivot < 0 ? 1 : 0;
            double reciprocal = 1 / pivot;
            for (int a = starts[j], end = starts[j + 1]; a < end; a++) {
                double multiplier = values[a] * reciprocal;
                values[rows[a]] -= multiplier * values[a];
                for (int b = a + 1; b < end; b++) {
                    values[pairs[next++]] -= multiplier * values[b];
                }
                values[a] = multiplier;
            }
        }
        return negative;
    }

    /** The logarithm of the determinant's size, once factorised. */
    public double logDeterminant() {
        double sum = 0;
        double product = 1;
        for (int j = 0; j < size; j++) {
            product *= Math.abs(values[j]);
            if (product > 1e100 || product < 1e-100) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return sum + Math.log(product);
    }

    /** Replaces a right-hand side by the solution, once factorised. */
    public void solve(double[] x) {
        for (int j = 0; j < size; j++) {
            for (int a = starts[j]; a < starts[j + 1]; a++) {
                x[rows[a]] -= values[a] * x[j];
            }
        }
        for (int j = size - 1; j >= 0; j--) {
            double sum = x[j] / values[j];
            for (int a = starts[j]; a < starts[j + 1]; a++) {
                sum -= values[a] * x[rows[a]];
            }
            x[j] = sum;
        }
    }

    /** Fills the inverse's entries in the same slots, by Takahashi's recursion, once factorised. */
    public void invert(double[] inverse) {
        Arrays.fill(inverse, 0);
        for (int j = size - 1, first = pairs.length; j >= 0; j--) {
            int end = starts[j + 1];
            int count = end - starts[j];
            first -= count * (count - 1) / 2;
            double diagonal = 1 / values[j];
            for (int a = starts[j], next = first; a < end; a++) {
                inverse[a] -= values[a] * inverse[rows[a]];
                for (int b = a + 1; b < end; b++) {
                    double shared = inverse[pairs[next++]];
                    inverse[a] -= values[b] * shared;
                    inverse[b] -= values[a] * shared;
                }
                diagonal -= values[a] * inverse[a];
            }
            inverse[j] = diagonal;
        }
    }
}
