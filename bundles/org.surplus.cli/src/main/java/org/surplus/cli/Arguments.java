package org.surplus.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Option;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.engine.Request;
import org.surplus.core.data.InputFiles;
import org.surplus.core.services.Spelling;
import org.surplus.core.settings.Syntax;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** A command's arguments, parsed by picocli. */
final class Arguments {
    private final ParseResult parsed;

    private final Command command;
    private final List<Flag> flags;

    private final List<Flag> shadowed;

    private Arguments(ParseResult parsed, Command command, List<Flag> flags, List<Flag> shadowed) {
        this.shadowed = shadowed.stream().filter(flag -> !flags.contains(flag)).toList();
        this.command = command;
        this.flags = flags;
        this.parsed = parsed;
    }

    /** Empty if help was asked for, and has been printed. */
    static Optional<Arguments> parse(Command command, List<String> args, Terminal terminal) {
        // A plug-in's option comes first, and keeps its name if a later release gives that to a flag.
        Set<String> names = new HashSet<>();
        Map<Boolean, List<Flag>> first =
                command.flags(args).stream().collect(Collectors.partitioningBy(flag -> names.add(flag.name())));
        List<Flag> flags = requireNonNull(first.get(true));
        var line = new CommandLine(spec(command, flags, false))
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setInterpolateVariables(false);
        try {
            ParseResult parsed = line.parseArgs(args.toArray(String[]::new));
            if (parsed.isUsageHelpRequested()) {
                terminal.line(new CommandLine(spec(command, flags, true))
                        .setInterpolateVariables(false)
                        .setUsageHelpWidth(Terminal.WIDTH)
                        .setUsageHelpLongOptionsMaxWidth(32)
                        .setSeparator(" ")
                        .getUsageMessage(CommandLine.Help.Ansi.OFF)
                        .stripTrailing());
                return Optional.empty();
            }
            return Optional.of(new Arguments(parsed, command, flags, requireNonNull(first.get(false))));
        } catch (UnmatchedArgumentException unmatched) {
            String typed = unmatched.getUnmatched().getFirst().replaceFirst("=.*", "");
            if (!typed.startsWith("-")) {
                throw new InputException("'surplus " + command.name() + "' did not expect '" + typed
                        + "'. See 'surplus " + command.name() + " --help'.");
            }
            throw new InputException("'surplus " + command.name() + "' has no flag " + typed + " here. "
                    + command.hintFor(typed)
                            .orElseGet(() -> Spelling.suggest(
                                    typed, flags.stream().map(Flag::name).toList())));
        } catch (ParameterException misuse) {
            throw new InputException(misuse.getMessage() + ". See 'surplus " + command.name() + " --help'.");
        }
    }

    private static CommandSpec spec(Command command, List<Flag> flags, boolean inSections) {
        CommandSpec spec = CommandSpec.create().name("surplus " + command.name());
        spec.usageMessage()
                .description(command.summary() + "%n")
                .sortOptions(false)
                .abbreviateSynopsis(true);
        Flag operands = command.operands();
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(operands.label())
                .description(operands.help())
                .arity("0..1")
                .index(operands.repeatable() ? "0..*" : "0")
                .type(operands.repeatable() ? String[].class : String.class)
                .build());
        Map<String, ArgGroupSpec.Builder> sections = new LinkedHashMap<>();
        for (Flag flag : flags) {

            OptionSpec.Builder option = OptionSpec.builder(flag.name()).description(flag.help());
            if (!flag.label().isEmpty()) {
                option.paramLabel(flag.label()).arity("1").type(flag.repeatable() ? String[].class : String.class);
            }
            if (inSections && !flag.section().isEmpty()) {
                sections.computeIfAbsent(
                                flag.section(),
                                title -> ArgGroupSpec.builder()
                                        .validate(false)
                                        .heading("%n" + title.replace("%", "%%") + "%n")
                                        .order(title.equals(Flag.ADVANCED) ? flags.size() : flags.indexOf(flag)))
                        .addArg(option.build());
            } else {
                spec.addOption(option.build());
            }
        }
        sections.values().forEach(section -> spec.addArgGroup(section.build()));
        return spec.addOption(OptionSpec.builder("--help", "-h")
                .usageHelp(true)
                .description("Show this help")
                .build());
    }

    /** A flag's values before parsing, for the flags that decide which other flags exist. */
    static List<String> peek(List<String> args, Flag flag) {
        List<String> values = new ArrayList<>();
        for (int i = 0; i < args.size() && !args.get(i).equals("--"); i++) {
            if (args.get(i).startsWith(flag.name() + "=")) {
                values.add(args.get(i).substring(flag.name().length() + 1));
            } else if (args.get(i).equals(flag.name())
                    && i + 1 < args.size()
                    && !args.get(i + 1).startsWith("--")) {
                values.add(args.get(i + 1));
            }
        }
        return values;
    }

    List<String> operands() {
        return parsed.matchedPositionals().stream()
                .distinct()
                .flatMap(operand -> operand.originalStringValues().stream())
                .toList();
    }

    boolean has(Flag flag) {
        return parsed.hasMatchedOption(flag.name()) && !shadowed.contains(flag);
    }

    Optional<String> value(Flag flag) {
        return values(flag).stream().findFirst();
    }

    /** The value of a flag that was made from an option, or else the option's default. */
    <T> T value(Flag flag, Option<T> option) {
        return option.parse(value(flag).orElse(option.defaultText()));
    }

    List<String> values(Flag flag) {
        return has(flag) ? parsed.matchedOption(flag.name()).originalStringValues() : List.of();
    }

    /** The names that a flag lists, each of which must be known. Takes what to call one that is not, such as {@code the report has no part}. */
    List<String> names(Flag flag, Collection<String> known, String lack) {
        List<String> names = value(flag).map(Words::split).orElse(List.of());
        (names.isEmpty() && has(flag) ? List.of("") : names)
                .stream().filter(name -> !known.contains(name)).findFirst().ifPresent(name -> {
                    throw new InputException(
                            flag.name() + ": " + lack + " '" + name + "'. " + Spelling.suggest(name, known));
                });
        return names;
    }

    /** What the flags set. */
    List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        for (Flag flag : flags) {
            flag.setting()
                    .ifPresent(setting -> values(flag).forEach(text -> {
                        Setting given = Syntax.isPair(setting) ? pair(flag, setting, text) : setting.to(text);
                        // Only a role can have several values.
                        if (Syntax.isPair(setting)
                                && !setting.equals(Setting.COLUMN)
                                && !Syntax.values(settings, given).isEmpty()) {
                            throw new InputException(
                                    flag.name() + " is given twice for " + given.name() + ". Keep one.");
                        }
                        settings.add(given);
                    }));
        }
        return settings;
    }

    private static Setting pair(Flag flag, Setting setting, String text) {
        int equals = text.indexOf('=', 1);
        if (equals < 0) {
            throw new InputException(flag.name() + " takes " + flag.label() + ", but was '" + text + "'.");
        }
        return setting.about(text.substring(0, equals).strip())
                .to(text.substring(equals + 1).strip());
    }

    /** The files and the flags that say how they are read, as they would be typed again. */
    String dataAsTyped() {
        return Stream.concat(
                        operands().stream().map(Syntax::quoted),
                        settings().stream()
                                .filter(setting -> setting.scope() == Setting.Scope.DATA)
                                .map(Flag::wording))
                .collect(Collectors.joining(" "));
    }

    List<Path> files() {
        return operands().stream().map(InputFiles::path).toList();
    }

    Request request(Request.Kind kind) {
        Request request = Request.of(kind, files()).withWording(setting -> command.wording(setting, this));
        for (Setting setting : settings()) {
            request = request.with(setting);
        }
        return request;
    }
}
