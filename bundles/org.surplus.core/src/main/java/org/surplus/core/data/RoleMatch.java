package org.surplus.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.Message;
import org.surplus.api.Setting;
import org.surplus.api.Words;
import org.surplus.api.data.Covariate;
import org.surplus.api.data.PeelIndex;
import org.surplus.api.data.Role;
import org.surplus.api.data.StockData;
import org.surplus.api.data.Table;
import org.surplus.api.data.TableSpec;

/** One row read as the header of one layout: the role that each cell names, by the user's word or by its own. */
final class RoleMatch {
    /** The role that splits a file into a batch. */
    static final Role STOCK = Role.of(
                    "stock", "The stock that the row belongs to", Role.Type.TEXT, "stockid", "stock id", "stock name")
            .optional();

    final TableSpec spec;
    final List<Role> layout;
    final Table.Row row;
    final List<Header> headers;

    /** Whether a layout gave the roles. */
    final boolean isArranged;
    /** In the order of the columns. */
    final Map<Header, Role> roles = new TreeMap<>(Comparator.comparingInt(Header::position));

    private final List<Message> doubts = new ArrayList<>();

    /** Columns whose values belie the role that their headers name. */
    private final Set<Header> rejected = new HashSet<>();

    private final Reading reading;

    RoleMatch(TableSpec spec, List<Role> declared, Table.Row row, Reading reading) {
        this(spec, declared, row, reading, Optional.empty());
    }

    /** Roles that a layout gave by position take the place of those that the words suggest. */
    RoleMatch(
            TableSpec spec,
            List<Role> declared,
            Table.Row row,
            Reading reading,
            Optional<Map<Integer, Role>> arranged) {
        this.spec = spec;
        this.row = row;
        this.reading = reading;
        isArranged = arranged.isPresent();
        layout = Stream.concat(
                        declared.stream(),
                        (isOfSeries()
                                        ? Stream.of(
                                                STOCK, Grouping.GROUP, RowTimes.SEASON, Covariate.ROLE, PeelIndex.ROLE)
                                        : Stream.of(STOCK, Grouping.GROUP))
                                .filter(added -> declared.stream()
                                        .noneMatch(role -> role.id().equals(added.id()))))
                .toList();
        headers = Header.allOf(row);
        for (Role role : layout) {
            for (String word : reading.columns().getOrDefault(role.id(), List.of())) {
                for (Header header : called(word)) {
                    Role other = roles.put(header, role);
                    if (other != null && !other.id().equals(role.id())) {
                        doubts.add(Message.of("'" + header.text() + "' is given as both " + other.id() + " and "
                                + role.id() + ". Give it one role."));
                    }
                }
            }
        }
        Map<String, List<Header>> candidates = new HashMap<>();
        for (Header header : headers) {
            if (!roles.containsKey(header)) {
                arranged.map(given -> given.get(header.position()))
                        .or(() -> likeliestRole(header).filter(role -> arranged.isEmpty() || role.equals(STOCK)))
                        .ifPresent(role -> candidates
                                .computeIfAbsent(role.id(), id -> new ArrayList<>())
                                .add(header));
            }
        }
        for (Role role : layout) {
            if (!isChosen(role) && !isOnlyIfAsked(role)) {
                assign(role, candidates.getOrDefault(role.id(), List.of()));
            }
            requireDistinct(role);
        }
    }

    /** The columns that the user's word means: one of that name, or else the parts of a sum such as A+B. */
    private List<Header> called(String word) {
        List<Header> exact =
                headers.stream().filter(header -> header.text().equals(word)).toList();
        List<Header> loose = exact.isEmpty()
                ? headers.stream().filter(header -> header.isCalled(word)).toList()
                : exact;
        List<String> parts = Reading.partsOf(word);
        return loose.isEmpty() && parts.size() > 1
                ? parts.stream().flatMap(part -> called(part).stream()).toList()
                : loose;
    }

    /** In a stock's series, a column headed "group" is more likely a species group, and a season is known by its values. */
    private boolean isOnlyIfAsked(Role role) {
        return isOfSeries() && splitsRows(role) && !role.equals(STOCK);
    }

    /** Whether the role is one of the platform's own, whose columns are no part of the table that is bound. */
    static boolean splitsRows(Role role) {
        return role.equals(STOCK)
                || role.equals(Grouping.GROUP)
                || role.equals(RowTimes.SEASON)
                || role.equals(Covariate.ROLE)
                || role.equals(PeelIndex.ROLE);
    }

    boolean isOfSeries() {
        return spec.name().equals(StockData.TABLE.name());
    }

    /** Whether the user said which columns have the role. */
    boolean isChosen(Role role) {
        return reading.columns().containsKey(role.id());
    }

    /** Whether the user named the role's columns as the parts of one sum. */
    boolean isSum(Role role) {
        return reading.columns().getOrDefault(role.id(), List.of()).stream()
                .anyMatch(word -> role.type() == Role.Type.NUMBER
                        && Reading.partsOf(word).size() > 1
                        && headers.stream().noneMatch(header -> header.isCalled(word))
                        && !called(word).isEmpty()
                        && (role.repeatable() || called(word).containsAll(headersOf(role))));
    }

    /** Whether several columns have a role that only one can have. */
    boolean isContested(Role role) {
        return !role.repeatable() && headersOf(role).size() > 1 && !isSum(role);
    }

    boolean has(Role role) {
        return !headersOf(role).isEmpty();
    }

    /** Whether the column has no role, and the user has left this one open. */
    boolean isFree(Header header, Role role) {
        return !roles.containsKey(header) && !isChosen(role);
    }

    void reject(Header header) {
        roles.remove(header);
        rejected.add(header);
    }

    boolean isRejected(Header header) {
        return rejected.contains(header);
    }

    Optional<Header> timeHeader() {
        return with(role -> role.type() == Role.Type.TIME).stream().findFirst();
    }

    List<Header> numeric() {
        return with(role -> role.type() != Role.Type.TEXT);
    }

    /** The columns of text that tell stocks, groups or series apart. */
    List<Header> labels() {
        return with(role -> role.equals(Grouping.GROUP)
                || (role.type() == Role.Type.TEXT && !role.repeatable() && !role.equals(RowTimes.SEASON)));
    }

    /** Those of the labels whose rows are never added together. */
    List<Header> splitters() {
        return with(List.of(STOCK, Grouping.GROUP, StockData.SERIES, StockData.KIND)::contains);
    }

    private List<Header> with(Predicate<Role> test) {
        return roles.entrySet().stream()
                .filter(entry -> test.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The same text for rows that agree in some columns. */
    static String key(Table.Row row, List<Header> columns) {
        String key = "";
        for (int i = 0; i < columns.size(); i++) {
            String cell = row.cell(columns.get(i).position());
            key = i == 0 ? cell : key + '\0' + cell;
        }
        return key;
    }

    /** Empty if the header names no role, or two equally. */
    private Optional<Role> likeliestRole(Header header) {
        int[] affinities = layout.stream()
                .mapToInt(role -> role.equals(RowTimes.SEASON) ? 0 : header.affinity(role))
                .toArray();
        int best = Arrays.stream(affinities).max().orElse(0);
        List<Role> tied = IntStream.range(0, affinities.length)
                .filter(i -> affinities[i] == best)
                .mapToObj(layout::get)
                .toList();
        return best > 0 && tied.size() == 1 ? Optional.of(tied.getFirst()) : Optional.empty();
    }

    /** A column headed by the role's bare name outranks the likes of catch_trawl, which may be a part of it. */
    private void assign(Role role, List<Header> candidates) {
        List<Header> plain = candidates.stream()
                .filter(header -> header.name().equalsIgnoreCase(role.id()))
                .toList();
        (role.repeatable() || plain.isEmpty() ? candidates : plain).forEach(header -> roles.put(header, role));
    }

    private void requireDistinct(Role role) {
        List<String> texts = headersOf(role).stream()
                .map(header -> "'" + header.text() + "'")
                .toList();
        // A layout knows its labels and flags by their places.
        if (texts.stream().distinct().count() < texts.size()
                && !(isArranged && role.type() == Role.Type.TEXT && role.repeatable())) {
            doubts.add(Message.of("two columns have the same header, among " + Words.all(texts) + ". Rename one."));
        }
    }

    List<Header> headersOf(Role role) {
        return with(other -> other.id().equals(role.id()));
    }

    /** How well the row serves as a header: first by having every required role, then by not being a lone title. */
    int score() {
        long words = headers.stream()
                .filter(header -> !header.text().isEmpty() && !NumberReader.looksNumeric(header.text()))
                .count();
        return (missing().isEmpty() ? 1000 : 0)
                + (words > 1 ? 100 : 0)
                + (int) roles.values().stream().map(Role::id).distinct().count();
    }

    boolean hasRequiredRoles() {
        return missing().isEmpty();
    }

    private List<Role> missing() {
        return layout.stream()
                .filter(role -> role.required() && headersOf(role).isEmpty())
                .toList();
    }

    /** Why the row cannot be used as it is, with the fix. */
    Optional<Message> problem() {
        return missing().stream()
                .findFirst()
                .map(role -> Message.of(
                        "no column is headed '" + role.id() + "'. The headers are " + headerList()
                                + ". Add a header row such as "
                                + layout.stream()
                                        .filter(one -> !splitsRows(one))
                                        .map(Role::id)
                                        .collect(Collectors.joining(","))
                                + ", or name the column with ",
                        Setting.COLUMN.about(role.id()),
                        "."))
                .or(() -> doubts.stream().findFirst());
    }

    private String headerList() {
        return headers.stream()
                .limit(12)
                .map(header -> NumberReader.quote(header.text()))
                .collect(Collectors.joining(", "));
    }
}
