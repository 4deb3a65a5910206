package org.surplus.formula;

import java.util.Locale;

/** What a node of an expression does. */
enum Operator {
    CONSTANT,
    VARIABLE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    NEGATE,
    EXP,
    LOG,
    SQRT,
    EXPM1,
    LOG1P,
    /** A derivative of expm1(x)/x; the node's number is the order. */
    EXPREL,
    MIN,
    MAX,
    /** Of (a, b, x, y): x if a is less than b, else y. It arises only in derivatives. */
    IF_LESS;

    /** The name shared by the formula language and {@link Math}. */
    String functionName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
