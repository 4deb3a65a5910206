package org.surplus.formula;

/** Builds expressions, folding constants and dropping the zeros and ones that differentiation leaves behind. */
final class Algebra {
    static final Expression ZERO = constant(0);
    static final Expression ONE = constant(1);

    private Algebra() {}

    static Expression constant(double value) {
        return Expression.node(Operator.CONSTANT, value, "");
    }

    static Expression variable(String name) {
        return Expression.node(Operator.VARIABLE, 0, name);
    }

    static Expression apply(Operator operator, Expression... operands) {
        return Expression.node(operator, 0, "", operands);
    }

    static Expression exprel(int order, Expression x) {
        return Expression.node(Operator.EXPREL, order, "", x);
    }

    static Expression add(Expression a, Expression b) {
        if (a.isConstant() && b.isConstant()) {
            return constant(a.number() + b.number());
        }
        return a.is(0) ? b : b.is(0) ? a : apply(Operator.ADD, a, b);
    }

    static Expression subtract(Expression a, Expression b) {
        if (a.isConstant() && b.isConstant()) {
            return constant(a.number() - b.number());
        }
        return b.is(0) ? a : a.is(0) ? negate(b) : apply(Operator.SUBTRACT, a, b);
    }

    static Expression multiply(Expression a, Expression b) {
        if (a.isConstant() && b.isConstant()) {
            return constant(a.number() * b.number());
        }
        if (a.is(0) || b.is(0)) {
            return ZERO;
        }
        return a.is(1) ? b : b.is(1) ? a : apply(Operator.MULTIPLY, a, b);
    }

    static Expression divide(Expression a, Expression b) {
        if (a.isConstant() && b.isConstant()) {
            return constant(a.number() / b.number());
        }
        return a.is(0) || b.is(1) ? a : apply(Operator.DIVIDE, a, b);
    }

    static Expression negate(Expression a) {
        if (a.isConstant()) {
            return constant(0 - a.number());
        }
        return a.operator() == Operator.NEGATE ? a.operand(0) : apply(Operator.NEGATE, a);
    }

    static Expression power(Expression base, Expression exponent) {
        if (exponent.is(0)) {
            return ONE;
        }
        if (exponent.is(1) || exponent.is(2) || exponent.is(3)) {
            return multiply(power(base, constant(exponent.number() - 1)), base);
        }
        return apply(Operator.POWER, base, exponent);
    }

    static Expression ifLess(Expression a, Expression b, Expression then, Expression otherwise) {
        return then.equals(otherwise) ? then : apply(Operator.IF_LESS, a, b, then, otherwise);
    }

    /** The same operation on other operands. */
    static Expression rebuild(Expression node, Expression[] operands) {
        return switch (node.operator()) {
            case ADD -> add(operands[0], operands[1]);
            case SUBTRACT -> subtract(operands[0], operands[1]);
            case MULTIPLY -> multiply(operands[0], operands[1]);
            case DIVIDE -> divide(operands[0], operands[1]);
            case POWER -> power(operands[0], operands[1]);
            case NEGATE -> negate(operands[0]);
            default -> Expression.node(node.operator(), node.number(), "", operands);
        };
    }
}
