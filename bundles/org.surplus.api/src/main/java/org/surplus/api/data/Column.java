package org.surplus.api.data;

import java.util.List;

/** A column with its role, holding numbers or text as the role says. */
public final class Column {
    private final Role role;
    private final String name;
    private final String unit;
    private final double[] numbers;
    private final List<String> texts;

    private Column(Role role, String name, String unit, double[] numbers, List<String> texts) {
        this.role = role;
        this.name = name;
        this.unit = unit;
        this.numbers = numbers;
        this.texts = texts;
    }

    /** A column of numbers, NaN where one is missing. The unit is empty if unknown. */
    public static Column ofNumbers(Role role, String name, String unit, double... numbers) {
        return new Column(role, name, unit, numbers.clone(), List.of());
    }

    public static Column ofText(Role role, String name, List<String> texts) {
        return new Column(role, name, "", new double[0], List.copyOf(texts));
    }

    public Role role() {
        return role;
    }

    /** The header, less any unit. */
    public String name() {
        return name;
    }

    public String unit() {
        return unit;
    }

    public int size() {
        return Math.max(numbers.length, texts.size());
    }

    /** The number in a row, or NaN if it is missing. */
    public double number(int row) {
        return numbers[row];
    }

    public String text(int row) {
        return texts.get(row);
    }
}
