package org.surplus.analysis.management;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.surplus.api.Message;
import org.surplus.api.Numbers;
import org.surplus.api.Option;
import org.surplus.api.Settings;
import org.surplus.api.report.ResultTable;
import org.surplus.api.report.Term;
import org.surplus.simulation.procedure.HockeyStick;

/**
 * What ICES's Stock Assessment Graphs database asks of an assessment as a whole. The names, their order and their values for a
 * production model follow ICES's package icesSAG.
 */
final class SagFields {
    static final String TABLE = "sag";
    private static final String GROUP = "ICES's database";
    private static final Option<String> CODE =
            text("stock-code", "ICES's code of the stock, such as tur.27.3a; auto is the stock's name", "auto");
    private static final Option<String> CONTACT = text("contact", "The email address of whoever uploads it", "none");
    private static final Option<String> MODEL = text("model-name", "The model's name in ICES's vocabulary", "SPiCT");
    private static final Option<Integer> CATEGORY = Option.integer("category", "ICES's category of the stock", 2, 1, 6)
            .under(GROUP)
            .advanced();
    static final Option<OptionalInt> YEAR = Option.integerOr(
                    "assessment-year",
                    "The year of the assessment; auto is the one before the advice year",
                    "auto",
                    1900,
                    9999)
            .under(GROUP)
            .advanced();
    private static final Option<Purpose> PURPOSE = Option.choice(
                    "purpose", "What the assessment is for", Purpose.ADVICE)
            .under(GROUP)
            .advanced();
    static final List<Option<?>> OPTIONS = List.of(CODE, CONTACT, CATEGORY, YEAR, PURPOSE, MODEL);

    private enum Purpose {
        ADVICE("Advice"),
        BENCHMARK("Bench"),
        INITIAL_ADVICE("InitAdvice");

        private final String code;

        Purpose(String code) {
            this.code = code;
        }
    }

    private SagFields() {}

    private static Option<String> text(String name, String help, String byDefault) {
        return Option.of(name, help, "any text", byDefault, Optional::of)
                .under(GROUP)
                .advanced();
    }

    private static Optional<String> given(Settings settings, Option<String> option) {
        return Optional.of(settings.get(option).strip()).filter(value -> !value.equals(option.defaultText()));
    }

    /** A field that is not known has no row. */
    static ResultTable table(Settings settings, String stock, String unit, int adviceYear, HockeyStick stick) {
        var table =
                ResultTable.builder(TABLE, "The fields of ICES's Stock Assessment Graphs database", "field", "value");
        BiConsumer<String, String> add = (field, value) -> {
            if (!value.isEmpty()) {
                table.row(field, value);
            }
        };
        add.accept("StockCode", given(settings, CODE).orElse(stock));
        add.accept("AssessmentYear", Integer.toString(settings.get(YEAR).orElse(adviceYear - 1)));
        add.accept("StockCategory", settings.get(CATEGORY).toString());
        add.accept("MSYBtrigger", stick.trigger() > 0 ? Numbers.exact(stick.trigger()) : "");
        add.accept("FMSY", "1");
        add.accept("Blim", stick.limit() > 0 ? Numbers.exact(stick.limit()) : "");
        add.accept("CatchesLandingsUnits", unit.matches("(?i)t|tonnes?|tons?") ? "t" : unit);
        add.accept("ConfidenceIntervalDefinition", Numbers.percent(settings.level()));
        add.accept("FishingPressureDescription", Term.F_FMSY.label());
        add.accept("FishingPressureUnits", "ratio");
        add.accept("StockSizeDescription", "Biomass relative to Bmsy");
        add.accept("ContactPerson", given(settings, CONTACT).orElse(""));
        add.accept("Purpose", settings.get(PURPOSE).code);
        add.accept("ModelType", "B");
        add.accept("ModelName", settings.get(MODEL));
        return table.build().forExport();
    }

    /** What to give before the file is uploaded, if anything. */
    static Optional<Message> reminder(Settings settings) {
        return given(settings, CODE).isPresent() && given(settings, CONTACT).isPresent()
                ? Optional.empty()
                : Optional.of(Message.of(
                        "Before the report's ices/sag.xml is uploaded, give ",
                        Advice.setting(CODE),
                        " and ",
                        Advice.setting(CONTACT),
                        "."));
    }
}
