package org.surplus.formula;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An immutable formula. Equal subexpressions are one object, so derivatives of any order stay small and a kernel
 * computes each once.
 */
public final class Expression {
    /** The most characters in a formula. */
    public static final int MAX_LENGTH = 500;
    /** The deepest nesting of brackets, signs and powers. */
    public static final int MAX_NESTING = 30;

    private static final Map<Shape, WeakReference<Expression>> INSTANCES = new WeakHashMap<>();

    /** A node's identity. Its operands are already unique, so comparing shapes never recurses. */
    private record Shape(Operator operator, double number, String name, List<Expression> operands) {
        // Written out because the generated methods cost tens of milliseconds to link at start-up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape shape
                    && operator == shape.operator
                    && Double.compare(number, shape.number) == 0
                    && name.equals(shape.name)
                    && operands.equals(shape.operands);
        }

        @Override
        public int hashCode() {
            return Objects.hash(operator, number, name, operands);
        }
    }

    private final Shape shape;

    private Expression(Shape shape) {
        this.shape = shape;
    }

    /**
     * Reads a formula made of numbers, names, {@code + - * / ^} and the functions {@code exp, log, sqrt, expm1, log1p,
     * exprel, min} and {@code max}. Throws a {@link FormulaException} that points at any mistake.
     */
    public static Expression parse(String text) {
        return new Parser(text).parse();
    }

    /** The names in this expression, in order of appearance. */
    public List<String> variables() {
        List<String> names = new ArrayList<>();
        for (Expression node : inEvaluationOrder(List.of(this))) {
            if (node.operator() == Operator.VARIABLE) {
                names.add(node.name());
            }
        }
        return List.copyOf(names);
    }

    /** The partial derivative. Call it on the result for higher orders. */
    public Expression derivative(String variable) {
        return Derivative.of(this, variable);
    }

    /** This expression with another in place of a variable. */
    public Expression substitute(String variable, Expression replacement) {
        Map<Expression, Expression> replaced = new HashMap<>();
        for (Expression node : inEvaluationOrder(List.of(this))) {
            Expression[] operands = node.operands().stream().map(replaced::get).toArray(Expression[]::new);
            Expression leaf = node.name().equals(variable) ? replacement : node;
            replaced.put(node, operands.length == 0 ? leaf : Algebra.rebuild(node, operands));
        }
        return requireNonNull(replaced.get(this));
    }

    static Expression node(Operator operator, double number, String name, Expression... operands) {
        Shape shape = new Shape(operator, number, name, List.of(operands));
        synchronized (INSTANCES) {
            WeakReference<Expression> known = INSTANCES.get(shape);
            Expression instance = known == null ? null : known.get();
            if (instance == null) {
                instance = new Expression(shape);
                // Removed first, or the entry would keep the dead instance's key and vanish with it.
                INSTANCES.remove(shape);
                INSTANCES.put(shape, new WeakReference<>(instance));
            }
            return instance;
        }
    }

    /** Every distinct node, each after its operands. Iterative, since derivatives of long formulas are deep. */
    static Set<Expression> inEvaluationOrder(List<Expression> roots) {
        Set<Expression> done = new LinkedHashSet<>();
        Deque<Expression> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Expression node = pending.getFirst();
            if (done.containsAll(node.operands())) {
                done.add(pending.removeFirst());
            } else {
                node.operands().reversed().forEach(pending::addFirst);
            }
        }
        return done;
    }

    Operator operator() {
        return shape.operator();
    }

    double number() {
        return shape.number();
    }

    String name() {
        return shape.name();
    }

    List<Expression> operands() {
        return shape.operands();
    }

    Expression operand(int position) {
        return shape.operands().get(position);
    }

    boolean isConstant() {
        return operator() == Operator.CONSTANT;
    }

    boolean is(double value) {
        return isConstant() && number() == value;
    }
}
