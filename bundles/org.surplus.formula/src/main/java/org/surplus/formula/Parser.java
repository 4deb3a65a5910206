package org.surplus.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surplus.api.Words;

/**
 * Recursive descent over the usual grammar. A power binds tighter than a sign and groups to the right, so
 * {@code -x^2} is {@code -(x^2)} and {@code 2^3^2} is 512.
 */
final class Parser {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
    private static final List<Operator> FUNCTIONS = List.of(
            Operator.EXP,
            Operator.LOG,
            Operator.SQRT,
            Operator.EXPM1,
            Operator.LOG1P,
            Operator.EXPREL,
            Operator.MIN,
            Operator.MAX);

    private final String text;
    private int position;
    private int depth;

    Parser(String text) {
        this.text = text;
    }

    Expression parse() {
        if (text.length() > Expression.MAX_LENGTH) {
            throw new FormulaException("The formula has " + text.length() + " characters, and the limit is "
                    + Expression.MAX_LENGTH + ". Shorten it.");
        }
        Expression expression = sum();
        if (position < text.length()) {
            throw error(
                    position,
                    text.charAt(position) == ')'
                            ? "this ')' has no '(' to match."
                            : "expected an operator, such as * for a product, but found " + found() + ".");
        }
        return expression;
    }

    private Expression sum() {
        Expression result = product();
        while (true) {
            if (accept('+')) {
                result = Algebra.add(result, product());
            } else if (accept('-')) {
                result = Algebra.subtract(result, product());
            } else {
                return result;
            }
        }
    }

    private Expression product() {
        Expression result = signed();
        while (true) {
            if (accept('*')) {
                result = Algebra.multiply(result, signed());
            } else if (accept('/')) {
                result = Algebra.divide(result, signed());
            } else {
                return result;
            }
        }
    }

    private Expression signed() {
        if (depth++ > Expression.MAX_NESTING) {
            throw error(position, "it is nested more than " + Expression.MAX_NESTING + " deep. Simplify it.");
        }
        Expression result = accept('-') ? Algebra.negate(signed()) : accept('+') ? signed() : power();
        depth--;
        return result;
    }

    private Expression power() {
        Expression base = atom();
        return accept('^') ? Algebra.power(base, signed()) : base;
    }

    private Expression atom() {
        if (accept('(')) {
            int opening = position - 1;
            Expression inner = sum();
            close(opening);
            return inner;
        }
        int start = position;
        if (accept(NUMBER)) {
            double value = Double.parseDouble(text.substring(start, position));
            if (Double.isInfinite(value)) {
                throw error(start, "this number is too large.");
            }
            return Algebra.constant(value);
        }
        if (accept(NAME)) {
            return named(text.substring(start, position), start);
        }
        String hint = start > 0 && text.startsWith("**", start - 1) ? " Write a power with ^." : "";
        throw error(start, "expected a number, a name or '(', but found " + found() + "." + hint);
    }

    private Expression named(String name, int start) {
        Optional<Operator> function = FUNCTIONS.stream()
                .filter(known -> known.functionName().equals(name))
                .findFirst();
        if (!accept('(')) {
            if (function.isPresent()) {
                throw error(start, name + " is a function, so write " + name + "(...).");
            }
            return Algebra.variable(name);
        }
        int opening = position - 1;
        Operator operator = function.orElseThrow(() -> error(
                start,
                "'" + name + "' is not a function. Use "
                        + Words.either(
                                FUNCTIONS.stream().map(Operator::functionName).toList()) + "; for a product, write "
                        + name + "*(...)."));
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (accept(','));
        close(opening);
        int arity = operator == Operator.MIN || operator == Operator.MAX ? 2 : 1;
        if (arguments.size() != arity) {
            throw error(
                    start,
                    name + " takes " + (arity == 1 ? "one argument" : "two arguments") + ", not " + arguments.size()
                            + ".");
        }
        return Algebra.apply(operator, arguments.toArray(Expression[]::new));
    }

    private void close(int opening) {
        if (!accept(')')) {
            throw position == text.length()
                    ? error(opening, "this '(' is never closed. Add a ')'.")
                    : error(position, "expected an operator or ')', but found " + found() + ".");
        }
    }

    private boolean accept(char symbol) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        boolean present = position < text.length() && text.charAt(position) == symbol;
        if (present) {
            position++;
        }
        return present;
    }

    private boolean accept(Pattern token) {
        Matcher matcher = token.matcher(text).region(position, text.length());
        boolean present = matcher.lookingAt();
        if (present) {
            position = matcher.end();
        }
        return present;
    }

    private String found() {
        return position < text.length() ? "'" + Character.toString(text.codePointAt(position)) + "'" : "the end";
    }

    private FormulaException error(int at, String cause) {
        return new FormulaException(text, at, cause);
    }
}
