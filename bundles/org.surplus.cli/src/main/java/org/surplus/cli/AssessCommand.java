package org.surplus.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Setting;
import org.surplus.api.data.Preset;
import org.surplus.api.engine.Request;
import org.surplus.core.services.Catalog;

/** A fit by the installed {@link Assessor}. */
record AssessCommand(FitCommand fit, Catalog catalog) implements Command {
    private static final String NAME = "assess";

    /** This command on the same data, if the setting is the choice of the assessor. */
    static Optional<String> standingFor(Setting setting, Arguments arguments, Catalog catalog) {
        return Optional.of(setting)
                .filter(one ->
                        one.key().equals(Setting.ESTIMATOR.key()) && one.value().isPresent())
                .filter(one -> one.value().equals(catalog.assessor().map(Catalog.Found::id)))
                .map(one -> "`surplus " + NAME + " " + arguments.dataAsTyped() + "`");
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "Start here: a stock's status and MSY, with how sure they are.";
    }

    @Override
    public Flag operands() {
        return DataFlags.FILES;
    }

    @Override
    public List<Flag> flags(List<String> args) {
        List<String> withAssessor = Stream.concat(Stream.of(RunFlags.ESTIMATOR.name(), assessor()), args.stream())
                .toList();
        return Stream.of(
                        RunFlags.optionsFor(withAssessor, Preset.NONE, catalog),
                        List.of(RunFlags.PRIOR, RunFlags.WITH),
                        DataFlags.all(catalog),
                        WorkFlags.ALL,
                        List.of(Outputs.SAVE))
                .flatMap(List::stream)
                .toList();
    }

    private String assessor() {
        return catalog.assessor()
                .map(Catalog.Found::id)
                .orElseThrow(() ->
                        new InputException("No installed estimator can assess a stock unaided. Use 'surplus fit'."));
    }

    @Override
    public Optional<String> hintFor(String flag) {
        return RunFlags.include(flag, catalog)
                ? Optional.of("It chooses its own fits. To choose one yourself, use 'surplus fit'.")
                : fit.hintFor(flag);
    }

    /** Another estimator is for another command. */
    @Override
    public String wording(Setting setting, Arguments arguments) {
        return setting.key().equals(Setting.ESTIMATOR.key()) && setting.value().isPresent()
                ? "`surplus " + fit.name() + " " + arguments.dataAsTyped() + " " + wording(setting) + "`"
                : wording(setting);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        return fit.run(arguments.request(Request.Kind.FIT).with(Setting.ESTIMATOR.to(assessor())), arguments, terminal);
    }
}
