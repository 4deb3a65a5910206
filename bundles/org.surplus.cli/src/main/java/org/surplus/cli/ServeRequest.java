package org.surplus.cli;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surplus.api.InputException;
import org.surplus.api.Words;
import org.surplus.core.data.Csv;
import org.surplus.core.data.StandardInput;
import org.surplus.core.files.Json;
import org.surplus.core.services.Spelling;

/**
 * One line that {@code serve} was sent.
 *
 * @param id as it was given, to be given back
 * @param cancel the id of an earlier request, if this one is to stop that
 * @param mistake why it cannot be served
 */
record ServeRequest(
        Object id,
        List<String> args,
        StandardInput data,
        boolean progress,
        boolean quantitiesOnly,
        Optional<Object> cancel,
        Optional<InputException> mistake) {
    static final String BAD_REQUEST = "BAD_REQUEST";
    private static final String DATA = "data";
    private static final List<String> KEYS = List.of("id", "args", DATA, "progress", "only", "cancel");

    static ServeRequest refused(Object id, String reason) {
        return new ServeRequest(
                id,
                List.of(),
                StandardInput.NONE,
                false,
                false,
                Optional.empty(),
                Optional.of(new InputException(BAD_REQUEST, reason)));
    }

    static ServeRequest parse(byte[] line) {
        if (!(Json.parseWhole(line).orElse("") instanceof Map<?, ?> request)) {
            return refused(
                    Json.NULL,
                    "A request is one whole JSON object on one line, such as {\"id\": 1, \"args\": [\"list\"]}.");
        }
        Object id = Objects.requireNonNullElse(request.get("id"), Json.NULL);
        try {
            return of(id, request);
        } catch (InputException mistake) {
            return refused(id, mistake.getMessage());
        }
    }

    private static ServeRequest of(Object id, Map<?, ?> request) {
        for (Object key : request.keySet()) {
            if (!KEYS.contains(String.valueOf(key))) {
                throw new InputException(
                        "A request has no key '" + key + "'. " + Spelling.suggest(String.valueOf(key), KEYS));
            }
        }
        Optional<Object> cancel = given(request, "cancel");
        if (cancel.isPresent()
                && request.keySet().stream()
                        .allMatch(key -> List.of("id", "cancel").contains(String.valueOf(key)))) {
            return new ServeRequest(id, List.of(), StandardInput.NONE, false, false, cancel, Optional.empty());
        }
        if (cancel.isPresent()
                || !(request.get("args") instanceof List<?> args
                        && !args.isEmpty()
                        && args.stream().allMatch(arg -> arg instanceof String || arg instanceof BigDecimal))) {
            throw new InputException(
                    "A request has either 'args', a list of words such as [\"fit\", \"-\"], or 'cancel'.");
        }
        if (!(given(request, "progress").orElse(false) instanceof Boolean progress)) {
            throw new InputException("'progress' is true or false.");
        }
        if (given(request, "only").filter(part -> !part.equals("quantities")).isPresent()) {
            throw new InputException("'only' can be \"quantities\". Leave it out for whole results.");
        }
        StandardInput data = given(request, DATA)
                .map(value -> (value instanceof String text ? text : csvOf(value)).getBytes(StandardCharsets.UTF_8))
                .map(bytes -> new StandardInput(DATA, () -> bytes))
                .orElseGet(() ->
                        StandardInput.absent("The file - stands for the request's 'data', and it has none. Add them."));
        return new ServeRequest(
                id,
                args.stream().map(String::valueOf).toList(),
                data,
                progress,
                given(request, "only").isPresent(),
                Optional.empty(),
                Optional.empty());
    }

    private static Optional<Object> given(Map<?, ?> request, String key) {
        return Optional.<Object>ofNullable(request.get(key)).filter(value -> !value.equals(Json.NULL));
    }

    /** As a file would have them, so that the same reader binds them and a saved assessment can keep them. */
    private static String csvOf(Object data) {
        Map<?, ?> columns = Json.object(data);
        List<List<?>> cells = columns.values().stream()
                .<List<?>>map(column -> column instanceof List<?> list ? list : List.of(requireNonNull(column)))
                .toList();
        if (cells.isEmpty()) {
            throw new InputException(
                    "'data' is text, or an object of columns, such as {\"year\": [1967, 1968], \"catch\": [15.9, 25.7]}.");
        }
        if (cells.stream().map(List::size).distinct().count() > 1) {
            throw new InputException("The columns of 'data' have "
                    + Words.all(cells.stream()
                            .map(column -> Integer.toString(column.size()))
                            .toList()) + " values. Give each the same number, with null for a gap.");
        }
        return Csv.of(Stream.concat(
                Stream.of(columns.keySet().stream().map(ServeRequest::cell).toList()),
                IntStream.range(0, cells.getFirst().size())
                        .mapToObj(row -> cells.stream()
                                .map(column -> cell(column.get(row)))
                                .toList())));
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Map || value instanceof List) {
            throw new InputException("A cell of 'data' is a number, text or null, and not a list or an object.");
        }
        return Json.NULL.equals(value) ? "" : String.valueOf(value);
    }
}
