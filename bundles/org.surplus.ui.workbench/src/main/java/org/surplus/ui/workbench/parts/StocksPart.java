package org.surplus.ui.workbench.parts;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.surplus.api.Words;
import org.surplus.core.document.ResultRows;
import org.surplus.ui.api.ChartRenderer;
import org.surplus.ui.api.Selection;
import org.surplus.ui.workbench.page.Page;
import org.surplus.ui.workbench.session.DataView;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.Session;
import org.surplus.ui.workbench.session.Signal;
import org.surplus.ui.workbench.session.Tasks;

/** The stocks of a batch in a table that can be searched, with one Kobe plot of them all. */
public final class StocksPart {
    private final Session session;
    private final Fitting fitting;
    private final Text search;
    private final Headlines<String> table;
    private final SashForm halves;
    private final ChartRenderer.ChartView plot;
    private final Map<String, ResultRows.Row> rows = new HashMap<>();
    private final Signal fitted = new Signal();
    private Optional<Tasks.Task> task = Optional.empty();

    /** What the rows were fitted from. */
    private List<Object> basis = List.of();

    @Inject
    public StocksPart(
            Composite parent, Session session, Fitting fitting, Navigation navigation, Page.Services services) {
        this.session = session;
        this.fitting = fitting;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite bar = Widgets.toolRow(parent);
        search = Widgets.named(new Text(bar, SWT.SEARCH), "Search the stocks");
        search.setMessage("Search");
        search.setLayoutData(new RowData(200, SWT.DEFAULT));
        search.addListener(SWT.Modify, event -> update());
        Widgets.button(bar, "Fit every stock", this::fitAll);
        Widgets.label(bar, "Double-click a stock to see its results.").setForeground(Palette.MUTED);
        halves = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(halves);
        table = new Headlines<>(
                new TableViewer(halves, SWT.FULL_SELECTION | SWT.SINGLE),
                "Table of stocks",
                String.class,
                name -> Optional.ofNullable(rows.get(name)));
        table.addText("Stock", name -> name);
        table.addStatus();
        table.addNumbers();
        table.viewer.addOpenListener(event -> {
            if (table.viewer.getStructuredSelection().getFirstElement() instanceof String stock) {
                session.select(new Selection(
                        session.selection().data(), session.selection().run(), stock));
                navigation.showResults();
            }
        });
        var holder = Widgets.named(new Composite(halves, SWT.NONE), "Kobe plot of all stocks");
        holder.setLayout(new FillLayout());
        plot = services.charts().get().create(holder);
        halves.setMaximizedControl(table.viewer.getTable());
        Widgets.followWhileShown(table.viewer.getTable(), this::update, fitting.dataRead, fitted);
    }

    private List<Object> basisNow() {
        return List.of(session.draft(), session.selectedEntries());
    }

    private void forget() {
        task.ifPresent(Tasks.Task::cancel);
        rows.clear();
        basis = basisNow();
        halves.setMaximizedControl(table.viewer.getTable());
    }

    private void fitAll() {
        forget();
        task = Optional.of(fitting.fitEveryStock(
                row -> {
                    rows.put(row.name(), row);
                    // A table of hundreds is too slow to redraw for each.
                    if (rows.size() % 25 == 0) {
                        fitted.fire();
                    }
                },
                figures -> {
                    fitted.fire();
                    figures.stream().filter(figure -> !halves.isDisposed()).forEach(figure -> {
                        halves.setMaximizedControl(null);
                        plot.show(figure);
                    });
                }));
    }

    private void update() {
        if (!basis.equals(basisNow())) {
            forget();
        }
        String wanted = Words.folded(search.getText().strip());
        table.show(fitting.data().map(DataView::stocks).orElse(List.of()).stream()
                .filter(name -> Words.folded(name).contains(wanted))
                .toList());
    }

    @Focus
    void focus() {
        search.setFocus();
    }
}
