package org.surplus.ui.workbench.parts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.surplus.api.data.Role;
import org.surplus.api.data.Table;
import org.surplus.api.data.TableSpec;
import org.surplus.api.report.Wording;
import org.surplus.core.data.Header;
import org.surplus.core.data.HeaderRow;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.Reading;
import org.surplus.ui.workbench.session.Sheets;

/** The role and the unit of each column, in every file or sheet of a dataset. */
final class ColumnFields {
    private static final String NO_ROLE = "not used";
    private static final int TALLEST = 220;

    private final List<HeaderRow> headings;
    private final List<Line> lines = new ArrayList<>();
    private final Consumer<UnaryOperator<Reading>> onChange;

    private record Line(HeaderRow heading, Header header, Combo role, Field unit) {
        boolean has(String id) {
            return role.getText().equals(id);
        }
    }

    ColumnFields(Composite area, LoadedData data, List<TableSpec> specs, Consumer<UnaryOperator<Reading>> onChange) {
        this.onChange = onChange;
        List<Table> tables = data.withSideTables();
        headings = tables.stream().map(table -> data.heading(table, specs)).toList();
        var scroller = new ScrolledComposite(area, SWT.V_SCROLL);
        scroller.setShowFocusedControl(true);
        var rows = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(12, 3).applyTo(rows);
        Stream.of("Column", "Role", "Unit", "First values")
                .forEach(title -> Widgets.label(rows, title).setFont(Palette.bold()));
        for (int i = 0; i < tables.size(); i++) {
            if (tables.size() > 1) {
                Widgets.heading(rows, Sheets.nameOf(tables.get(i)), 4);
            }
            for (Header header : headings.get(i).headers()) {
                if (!header.text().isEmpty()) {
                    add(
                            rows,
                            tables.get(i),
                            headings.get(i),
                            header,
                            data.source().reading());
                }
            }
        }
        scroller.setContent(rows);
        rows.pack();
        GridDataFactory.fillDefaults()
                .grab(true, rows.getSize().y > TALLEST)
                .hint(100, Math.min(rows.getSize().y, TALLEST))
                .applyTo(scroller);
    }

    private void add(Composite rows, Table table, HeaderRow heading, Header header, Reading reading) {
        String name = header.text() + (headings.size() > 1 ? " in " + Sheets.nameOf(table) : "");
        Widgets.label(rows, Wording.shortened(header.text(), 26));
        Combo role = Widgets.named(new Combo(rows, SWT.READ_ONLY), "Role of " + name);
        GridDataFactory.fillDefaults().applyTo(role);
        Widgets.passWheel(role, (ScrolledComposite) rows.getParent());
        List<String> choices = Stream.concat(heading.layout().stream().map(Role::id), Stream.of(NO_ROLE))
                .distinct()
                .toList();
        Widgets.offer(
                role,
                choices,
                choices.indexOf(Optional.ofNullable(heading.roles().get(header))
                        .map(Role::id)
                        .orElse(NO_ROLE)));
        role.addListener(SWT.Selection, event -> onChange.accept(old -> old.withColumns(chosenRoles(old))));
        var unit = new Field(rows, "Unit of " + name, text -> onChange.accept(old -> old.withUnits(chosenUnits())));
        unit.show(reading.units().getOrDefault(header.text(), reading.units().getOrDefault(header.name(), "")));
        unit.text.setMessage(header.unit());
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(unit.text);
        lines.add(new Line(heading, header, role, unit));
        String values = table.rows().stream()
                .filter(row -> row.line() > heading.line())
                .map(row -> row.cell(header.position()))
                .filter(cell -> !cell.isBlank())
                .limit(4)
                .collect(Collectors.joining("   "));
        Widgets.label(rows, Wording.shortened(values, 40)).setForeground(Palette.MUTED);
    }

    private Map<String, List<String>> chosenRoles(Reading reading) {
        Map<String, List<String>> columns = new LinkedHashMap<>(reading.columns());
        for (Role role :
                headings.stream().flatMap(heading -> heading.layout().stream()).toList()) {
            List<String> chosen = headings.stream()
                    .flatMap(heading -> headersOf(role, heading))
                    .distinct()
                    .toList();
            List<Header> recognised = headings.stream()
                    .flatMap(heading -> heading.roles().entrySet().stream())
                    .filter(column -> column.getValue().id().equals(role.id()))
                    .map(Map.Entry::getKey)
                    .toList();
            if (chosen.isEmpty() && recognised.isEmpty() && LoadedData.isOnlyIfAsked(role.id())) {
                columns.remove(role.id());
            } else if (recognised.stream().noneMatch(header -> header.text().isEmpty())) {
                // A column with no header cannot be named, so its role is left to be recognised.
                columns.put(role.id(), chosen);
            }
        }
        return columns;
    }

    /** Several columns of one table are added up, if the role takes only one. */
    private Stream<String> headersOf(Role role, HeaderRow heading) {
        List<String> headers = lines.stream()
                .filter(line -> line.heading.equals(heading) && line.has(role.id()))
                .map(line -> line.header.text())
                .toList();
        return headers.size() > 1 && role.type() == Role.Type.NUMBER && !role.repeatable()
                ? Stream.of(String.join("+", headers))
                : headers.stream();
    }

    private Map<String, String> chosenUnits() {
        Map<String, String> chosen = new LinkedHashMap<>();
        lines.stream()
                .filter(line -> !line.unit.value().isEmpty())
                .forEach(line -> chosen.put(line.header.text(), line.unit.value()));
        return chosen;
    }
}
