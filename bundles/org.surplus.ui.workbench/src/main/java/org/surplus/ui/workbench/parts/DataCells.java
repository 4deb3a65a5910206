package org.surplus.ui.workbench.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Message;
import org.surplus.api.Place;
import org.surplus.api.Words;
import org.surplus.api.data.Covariate;
import org.surplus.api.data.Role;
import org.surplus.api.data.StockData;
import org.surplus.api.data.Table;
import org.surplus.api.data.Table.Row;
import org.surplus.core.data.Header;
import org.surplus.core.data.HeaderRow;
import org.surplus.core.data.LeftOut;
import org.surplus.core.data.MatchedTable;
import org.surplus.core.data.Reading;
import org.surplus.ui.workbench.session.DataView;
import org.surplus.ui.workbench.session.Edits;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.Labels;
import org.surplus.ui.workbench.session.Session;
import org.surplus.ui.workbench.session.Sheets;

/** The selected dataset's rows under its header, and one empty row in which to type another. */
final class DataCells implements Grid.Cells {
    private final Session session;
    private final Fitting fitting;
    private Optional<DataView> view = Optional.empty();
    private Table table = new Table("", "", List.of());
    private List<String> headers = List.of();
    private Set<Integer> dataLines = Set.of();
    /** The position in the table of the first row shown. */
    private int first;

    /** Which of the dataset's files or sheets is shown. */
    private int position;

    private Optional<HeaderRow> heading = Optional.empty();
    private Optional<MatchedTable> matched = Optional.empty();

    DataCells(Session session, Fitting fitting) {
        this.session = session;
        this.fitting = fitting;
    }

    /** Catches up with the session. The cells are current at once; their roles follow when they have been read. */
    void update() {
        Optional<DataView> read = fitting.data();
        position = position < read.map(data -> data.tables().size()).orElse(0) ? position : 0;
        Optional<MatchedTable> now = read.flatMap(data -> data.matched(position));
        if (!now.equals(matched)) {
            dataLines = now.stream()
                    .flatMap(one -> one.rows().stream())
                    .map(Row::line)
                    .collect(Collectors.toSet());
        }
        view = read;
        matched = now;
        Optional<Table> asRead = view.map(data -> data.tables().get(position));
        heading = view.map(data -> data.loaded().heading(asRead.orElseThrow(), data.specs()));
        table = fitting.tables()
                .filter(all -> position < all.size())
                .map(all -> all.get(position))
                .or(() -> asRead)
                .orElse(new Table("", "", List.of()));
        int headerLine = heading.map(HeaderRow::line).orElse(0);
        first = (int)
                table.rows().stream().takeWhile(row -> row.line() <= headerLine).count();
        int width = view.isEmpty()
                ? 0
                : Math.max(
                        heading.orElseThrow().headers().size(),
                        table.rows().stream()
                                .skip(first)
                                .mapToInt(row -> row.cells().size())
                                .max()
                                .orElse(0));
        headers = IntStream.range(0, width)
                .mapToObj(column -> header(column).map(Header::text).orElse("") + "\n("
                        + role(column).map(Role::id).orElse("not used") + ")")
                .toList();
    }

    List<String> tableNames() {
        return view.stream()
                .flatMap(data -> data.tables().stream())
                .map(Sheets::nameOf)
                .toList();
    }

    int tableShown() {
        return position;
    }

    void showTable(int wanted) {
        position = wanted;
    }

    String headerOf(int column) {
        return header(column).map(Header::text).orElse("");
    }

    /** Renames a column, which keeps its role and unit, or adds one after the last. */
    void nameColumn(int column, String name) {
        change(
                cells -> Sheets.withHeader(cells, heading.orElseThrow().line(), column, name),
                reading -> Sheets.renamed(reading, headerOf(column), name, isInAnotherTable(headerOf(column))));
    }

    private boolean isInAnotherTable(String header) {
        DataView data = view.orElseThrow();
        return IntStream.range(0, data.tables().size())
                .filter(other -> other != position)
                .anyMatch(other -> data.loaded().heading(data.tables().get(other), data.specs()).headers().stream()
                        .anyMatch(one -> one.text().equals(header)));
    }

    private Optional<Header> header(int column) {
        return heading.map(HeaderRow::headers)
                .filter(all -> column < all.size())
                .map(all -> all.get(column));
    }

    private Optional<Role> role(int column) {
        return heading.flatMap(row -> header(column).map(row.roles()::get));
    }

    private Optional<Row> row(int row) {
        return first + row < table.rows().size() ? Optional.of(table.rows().get(first + row)) : Optional.empty();
    }

    @Override
    public int rowCount() {
        return view.isEmpty() ? 0 : table.rows().size() - first + 1;
    }

    @Override
    public List<String> headers() {
        return headers;
    }

    @Override
    public String text(int row, int column) {
        return row(row).map(cells -> cells.cell(column)).orElse("");
    }

    @Override
    public String rowHeader(int row) {
        return row(row).map(cells -> Integer.toString(cells.line())).orElse("new");
    }

    @Override
    public Grid.Look look(int row, int column) {
        if (isLeftOut(row, column)) {
            return Grid.Look.LEFT_OUT;
        }
        if (!fault(row, column).isEmpty()) {
            return Grid.Look.BAD;
        }
        return isUnused(row, column)
                ? Grid.Look.UNUSED
                : role(column).orElseThrow().type() == Role.Type.TEXT ? Grid.Look.TEXT : Grid.Look.NUMBER;
    }

    @Override
    public String remark(int row, int column) {
        return switch (look(row, column)) {
            case LEFT_OUT -> "This observation is left out of the fit.";
            case BAD -> fault(row, column);
            case UNUSED ->
                text(row, column).isBlank()
                        ? ""
                        : role(column).isEmpty()
                                ? "This column has no role, and is not used."
                                : "This row is not data, and is not used.";
            case TEXT, SENTENCE, NUMBER -> "";
        };
    }

    private boolean isUnused(int row, int column) {
        return role(column).isEmpty()
                || (!dataLines.isEmpty()
                        && row(row).filter(cells -> dataLines.contains(cells.line()))
                                .isEmpty());
    }

    /** What is wrong with a cell: that it is no number, or whatever the fit refused it for. */
    private String fault(int row, int column) {
        if (matched.isEmpty() || isUnused(row, column)) {
            return "";
        }
        Row cells = row(row).orElseThrow();
        Header header = header(column).orElseThrow();
        Optional<Place> place = Optional.of(matched.get().place(cells, header));
        Stream<Message> reasons = fitting.outputs().refusal().stream();
        try {
            if (role(column).orElseThrow().type() != Role.Type.TEXT) {
                matched.get().number(cells, header);
            }
        } catch (InputException bad) {
            reasons = Stream.of(bad.message());
        }
        return reasons.filter(reason -> reason.place().equals(place))
                .map(reason -> reason.worded(Labels::of).text())
                .filter(reason -> !reason.isEmpty())
                .map(Words::capitalised)
                .findFirst()
                .orElse("");
    }

    /** The observation in a cell, if it holds one that can be left out. */
    Optional<String> observation(int row, int column) {
        if (isUnused(row, column)
                || text(row, column).isBlank()
                || role(column)
                        .filter(Set.of(StockData.CATCH, Covariate.ROLE)::contains)
                        .isPresent()) {
            return Optional.empty();
        }
        try {
            return matched.flatMap(roles -> LeftOut.at(
                            roles, row(row).orElseThrow(), header(column).orElseThrow()))
                    .map(LeftOut::toString);
        } catch (InputException badYear) {
            return Optional.empty();
        }
    }

    boolean isLeftOut(int row, int column) {
        List<String> leftOut = Optional.ofNullable(
                        session.assessment().data().get(session.selection().data()))
                .map(source -> source.reading().leftOut())
                .orElse(List.of());
        return !leftOut.isEmpty()
                && observation(row, column).filter(leftOut::contains).isPresent();
    }

    /** The first row of a stock in a batch. */
    OptionalInt rowOf(String stock) {
        return IntStream.range(0, headers.size())
                .filter(column ->
                        role(column).filter(role -> role.id().equals("stock")).isPresent())
                .flatMap(column -> IntStream.range(0, rowCount())
                        .filter(row -> text(row, column).strip().equals(stock)))
                .findFirst();
    }

    @Override
    public void put(int row, int column, List<List<String>> block) {
        change(cells -> Sheets.withCells(cells, first + row, column, block));
    }

    void insertRowBefore(int row) {
        change(cells -> Sheets.withRowBefore(cells, first + row));
    }

    void deleteRows(List<Integer> rows) {
        change(cells ->
                Sheets.withoutRows(cells, rows.stream().map(row -> first + row).collect(Collectors.toSet())));
    }

    private void change(UnaryOperator<Table> change) {
        change(change, reading -> reading);
    }

    private void change(UnaryOperator<Table> change, UnaryOperator<Reading> rereading) {
        if (view.filter(data -> data.loaded().hasPeels()).isPresent()) {
            throw new InputException(
                    "These data have rows for peels, which are not shown here and would be lost. Edit the file itself; the fit follows when you return.");
        }
        fitting.tables().ifPresent(all -> {
            List<Table> changed = new ArrayList<>(all);
            changed.set(position, change.apply(all.get(position)));
            if (!changed.equals(all)) {
                new Edits(session).changeTables(changed, rereading);
            }
        });
    }
}
