package org.surplus.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.surplus.api.Bounds;
import org.surplus.api.Described;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Parameter;
import org.surplus.api.Settings;
import org.surplus.api.data.Role;
import org.surplus.api.data.TableSpec;
import org.surplus.api.fit.Analysis;
import org.surplus.api.fit.Estimator;
import org.surplus.api.model.Model;
import org.surplus.api.model.ProductionFunction;
import org.surplus.core.Catalog;
import org.surplus.core.Spelling;

/** Shows all that a service declares. */
record DescribeCommand(Catalog catalog) implements Command {
    @Override
    public String name() {
        return "describe";
    }

    @Override
    public String summary() {
        return "Show a model's or estimator's equations, options, data needed and citation.";
    }

    @Override
    public Flag operands() {
        return Flag.once("", "ID", "An id from 'surplus list'");
    }

    @Override
    public List<Flag> flags(List<String> args) {
        return List.of(Flag.JSON);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        String id = arguments.operands().stream()
                .findFirst()
                .orElseThrow(() -> new InputException("Name what to describe. 'surplus list' shows the ids."));
        List<ServiceKind> kinds = ServiceKind.ALL.stream()
                .filter(kind -> catalog.find(kind.type(), id).isPresent())
                .toList();
        if (kinds.isEmpty()) {
            throw new InputException("Nothing with the id '" + id + "' is installed. "
                    + Spelling.suggest(
                            id,
                            ServiceKind.ALL.stream()
                                    .flatMap(kind -> catalog.ids(kind.type()).stream())
                                    .toList()));
        }
        for (ServiceKind kind : kinds) {
            Described service = catalog.find(kind.type(), id).orElseThrow().service();
            if (arguments.has(Flag.JSON)) {
                terminal.json(json(kind, service));
            } else {
                print(kind, service, terminal);
            }
        }
        return 0;
    }

    private void print(ServiceKind kind, Described service, Terminal terminal) {
        Descriptor descriptor = service.descriptor();
        terminal.line(descriptor.name() + " " + kind.singular() + " (" + descriptor.id() + ")");
        terminal.paragraph("", descriptor.summary());
        terminal.bullets("Equations", equations(service));
        terminal.bullets(
                "Parameters",
                parameters(service).stream()
                        .map(parameter -> parameter.name() + ": " + parameter.description() + state(parameter))
                        .toList());
        String prefix = service instanceof Analysis ? descriptor.id() + "." : "";
        terminal.bullets(
                "Options",
                descriptor.options().stream()
                        .map(option -> Flag.of(prefix + option.name(), option))
                        .map(flag -> flag.name() + "  " + flag.help())
                        .toList());
        for (TableSpec table : tables(service)) {
            for (int i = 0; i < table.layouts().size(); i++) {
                terminal.bullets(
                        i == 0 ? "Data: a " + table.name() + " table with the columns" : "or with the columns",
                        table.layouts().get(i).stream()
                                .map(role ->
                                        role.id() + ": " + role.help() + (role.repeatable() ? " (any number)" : ""))
                                .toList());
            }
        }
        terminal.bullets("Citation", descriptor.citations());
    }

    private static String state(Parameter parameter) {
        if (parameter.held()) {
            return " (held at " + Numbers.exact(parameter.start()) + " unless freed)";
        }
        Bounds bounds = parameter.bounds();
        return bounds.equals(Bounds.NONE)
                ? ""
                : " (searched from " + Numbers.exact(bounds.lower()) + " to " + Numbers.exact(bounds.upper())
                        + (bounds.relative() ? " times the largest catch)" : ")");
    }

    private Map<String, Object> json(ServiceKind kind, Described service) {
        Map<String, Object> json = kind.json(service.descriptor());
        if (service instanceof ProductionFunction function) {
            json.put("formula", function.definition().formula());
        }
        json.put("equations", equations(service));
        json.put(
                "parameters",
                parameters(service).stream()
                        .map(parameter -> new TreeMap<>(Map.of(
                                "name",
                                parameter.name(),
                                "description",
                                parameter.description(),
                                "bounds",
                                parameter.bounds().toString(),
                                "held",
                                parameter.held())))
                        .toList());
        json.put(
                "options",
                service.descriptor().options().stream()
                        .map(option -> new TreeMap<>(Map.of(
                                "name",
                                option.name(),
                                "help",
                                option.help(),
                                "allowed",
                                option.allowed(),
                                "default",
                                option.defaultText())))
                        .toList());
        json.put(
                "data",
                tables(service).stream()
                        .map(table -> new TreeMap<>(Map.of(
                                "table",
                                table.name(),
                                "layouts",
                                table.layouts().stream()
                                        .map(roles ->
                                                roles.stream().map(Role::id).toList())
                                        .toList())))
                        .toList());
        json.put("citations", service.descriptor().citations());
        return json;
    }

    private static List<String> equations(Described service) {
        return service instanceof Model model
                ? model.equations()
                : service instanceof Estimator estimator ? estimator.equations(Settings.defaults()) : List.of();
    }

    /** For an estimator, those that it adds to a model's. */
    private List<Parameter> parameters(Described service) {
        if (service instanceof Estimator estimator) {
            Optional<Model> model = catalog.all(Model.class).stream()
                    .filter(candidate -> estimator.takesModel()
                            && estimator.objectionTo(candidate).isEmpty())
                    .findFirst();
            List<String> modelNames = model.stream()
                    .flatMap(chosen -> chosen.parameters().stream())
                    .map(Parameter::name)
                    .toList();
            return estimator.takesModel() && model.isEmpty()
                    ? List.of()
                    : estimator.parameters(model).stream()
                            .filter(parameter -> !modelNames.contains(parameter.name()))
                            .toList();
        }
        return service instanceof Model model ? model.parameters() : List.of();
    }

    private static List<TableSpec> tables(Described service) {
        return service instanceof Estimator estimator ? estimator.tables() : List.of();
    }
}
