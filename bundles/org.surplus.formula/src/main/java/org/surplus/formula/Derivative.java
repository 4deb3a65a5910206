package org.surplus.formula;

import static java.util.Objects.requireNonNull;
import static org.surplus.formula.Algebra.ONE;
import static org.surplus.formula.Algebra.ZERO;
import static org.surplus.formula.Algebra.add;
import static org.surplus.formula.Algebra.apply;
import static org.surplus.formula.Algebra.divide;
import static org.surplus.formula.Algebra.exprel;
import static org.surplus.formula.Algebra.ifLess;
import static org.surplus.formula.Algebra.multiply;
import static org.surplus.formula.Algebra.negate;
import static org.surplus.formula.Algebra.power;
import static org.surplus.formula.Algebra.subtract;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules of differentiation. */
final class Derivative {
    private Derivative() {}

    static Expression of(Expression expression, String variable) {
        Map<Expression, Expression> derivatives = new HashMap<>();
        for (Expression node : Expression.inEvaluationOrder(List.of(expression))) {
            Expression[] d = new Expression[node.operands().size()];
            Arrays.setAll(d, i -> requireNonNull(derivatives.get(node.operand(i))));
            derivatives.put(node, rule(node, d, variable));
        }
        return requireNonNull(derivatives.get(expression));
    }

    /** The derivative of f, given the derivatives d of its operands. */
    private static Expression rule(Expression f, Expression[] d, String variable) {
        List<Expression> x = f.operands();
        return switch (f.operator()) {
            case CONSTANT -> ZERO;
            case VARIABLE -> f.name().equals(variable) ? ONE : ZERO;
            case ADD -> add(d[0], d[1]);
            case SUBTRACT -> subtract(d[0], d[1]);
            case MULTIPLY -> add(multiply(d[0], x.get(1)), multiply(x.get(0), d[1]));
            case DIVIDE -> divide(subtract(d[0], multiply(f, d[1])), x.get(1));
            case POWER ->
                add(
                        multiply(multiply(x.get(1), power(x.get(0), subtract(x.get(1), ONE))), d[0]),
                        // At a base of 0, f ln(base) has the limit 0.
                        multiply(ifLess(ZERO, x.get(0), multiply(f, apply(Operator.LOG, x.get(0))), ZERO), d[1]));
            case NEGATE -> negate(d[0]);
            case EXP -> multiply(f, d[0]);
            case LOG -> divide(d[0], x.get(0));
            case SQRT -> divide(d[0], add(f, f));
            case EXPM1 -> multiply(apply(Operator.EXP, x.get(0)), d[0]);
            case LOG1P -> divide(d[0], add(ONE, x.get(0)));
            case EXPREL -> multiply(exprel((int) f.number() + 1, x.get(0)), d[0]);
            case MIN -> ifLess(x.get(0), x.get(1), d[0], d[1]);
            case MAX -> ifLess(x.get(0), x.get(1), d[1], d[0]);
            case IF_LESS -> ifLess(x.get(0), x.get(1), d[2], d[3]);
        };
    }
}
