package org.surplus.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.Descriptor;
import org.surplus.api.Option;
import org.surplus.api.Words;
import org.surplus.api.data.StockData;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Estimator;
import org.surplus.api.report.Wording;
import org.surplus.core.services.Catalog;
import org.surplus.core.settings.CovariateValue;
import org.surplus.core.settings.Subset;

/** Prints every installed service's declaration as Markdown. The manual's reference page is this. */
record ReferenceCommand(Catalog catalog) implements Command {
    @Override
    public String name() {
        return "reference";
    }

    @Override
    public String summary() {
        return "Print the reference for every model, estimator and option, as Markdown.";
    }

    @Override
    public Flag operands() {
        return Flag.once(
                "",
                "KIND",
                "Only one kind, as in 'surplus list'; or capabilities, for what each analysis needs of a fit");
    }

    @Override
    public List<Flag> flags(List<String> args) {
        return List.of();
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        if (arguments.operands().equals(List.of("capabilities"))) {
            printNeeds(terminal);
            return 0;
        }
        List<ServiceKind> kinds = ServiceKind.named(arguments.operands());
        terminal.line("# Reference\n\n`surplus reference` makes this page from the declarations of what is installed.");
        for (ServiceKind kind : kinds) {
            terminal.line("\n## " + Words.capitalised(kind.plural()));
            if (kind.type() == Estimator.class) {
                terminal.line("\nEvery estimator of a stock's series also takes these.");
                options("--", Subset.OPTIONS, terminal);
                terminal.line("\nEvery estimator that can read a covariate also takes this.");
                options("--", List.of(CovariateValue.OPTION), terminal);
            }
            catalog.all(kind.type()).forEach(service -> print(new Declaration(service, catalog), terminal));
        }
        return 0;
    }

    private void printNeeds(Terminal terminal) {
        table(
                List.of("Analysis", "A fit must have", "It does more with", "It also runs"),
                catalog.all(Analysis.class).stream()
                        .map(analysis -> List.of(
                                "`" + analysis.descriptor().id() + "`",
                                code(analysis.needs().stream().map(Class::getSimpleName)),
                                code(analysis.gainsFrom().stream().map(Class::getSimpleName)),
                                code(analysis.uses().stream())))
                        .toList(),
                terminal);
    }

    private static String code(Stream<String> names) {
        return names.map(name -> "`" + name + "`").collect(Collectors.joining(", "));
    }

    private static void print(Declaration declared, Terminal terminal) {
        Descriptor descriptor = declared.service().descriptor();
        terminal.line("\n### `" + descriptor.id() + "`\n\n" + text(descriptor.name() + ". " + descriptor.summary()));
        if (!declared.equations().isEmpty()) {
            terminal.line("\n    " + String.join("\n    ", declared.equations()));
        }
        declared.tables().stream()
                .filter(table -> !table.equals(StockData.TABLE))
                .forEach(table -> terminal.line("\nColumns of the " + text(table.name()) + " table: "
                        + table.layouts().stream()
                                .map(roles -> roles.stream()
                                        .map(role -> "`" + role.id() + "`")
                                        .collect(Collectors.joining(", ")))
                                .collect(Collectors.joining("; or "))
                        + "."));
        table(
                List.of("Parameter", "Meaning"),
                declared.parameters().stream()
                        .map(one -> List.of("`" + one.name() + "`", text(one.description() + Declaration.stateOf(one))))
                        .toList(),
                terminal);
        if (!declared.priors().isEmpty()) {
            terminal.line("\nPriors, with their defaults: "
                    + declared.priors().stream().map(prior -> "`" + prior + "`").collect(Collectors.joining(", "))
                    + ".");
        }
        options(declared.hasFlags() ? "--" + declared.optionPrefix() : "", descriptor.options(), terminal);
        descriptor.citations().forEach(work -> terminal.line("\n" + text(work)));
    }

    private static void options(String prefix, List<Option<?>> options, Terminal terminal) {
        table(
                List.of("Option", "In the workbench", "Meaning", "Values", "Default"),
                options.stream()
                        .map(option -> List.of(
                                "`" + prefix + option.name() + "`",
                                text((option.group().isEmpty() ? "" : option.group() + ": ")
                                        + option.label()
                                        + (option.isAdvanced() ? " (advanced)" : "")),
                                text(Wording.help(option)),
                                text(option.allowed()),
                                text(option.defaultText())))
                        .toList(),
                terminal);
    }

    private static void table(List<String> header, List<List<String>> rows, Terminal terminal) {
        if (!rows.isEmpty()) {
            terminal.line("\n| " + String.join(" | ", header) + " |\n|" + "---|".repeat(header.size()));
            rows.forEach(row -> terminal.line("| " + String.join(" | ", row) + " |"));
        }
    }

    private static String text(String plain) {
        return Wording.printable(plain).replaceAll("[\\\\`*|<\\[]", "\\\\$0");
    }
}
