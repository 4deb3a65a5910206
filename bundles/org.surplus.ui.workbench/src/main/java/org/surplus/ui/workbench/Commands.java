package org.surplus.ui.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.surplus.api.InputException;
import org.surplus.api.data.Table;
import org.surplus.api.fit.Estimator;
import org.surplus.api.fit.Result;
import org.surplus.api.model.Model;
import org.surplus.assessment.RunEntry;
import org.surplus.core.compare.Candidates;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.LoadedData;
import org.surplus.core.data.MatchedTable;
import org.surplus.core.services.Catalog;
import org.surplus.core.settings.Link;
import org.surplus.core.settings.Run;
import org.surplus.plugins.Plugins;
import org.surplus.ui.workbench.page.Manual;
import org.surplus.ui.workbench.parts.Clipboards;
import org.surplus.ui.workbench.parts.Dialogs;
import org.surplus.ui.workbench.parts.Editing;
import org.surplus.ui.workbench.parts.FormDialog;
import org.surplus.ui.workbench.parts.Help;
import org.surplus.ui.workbench.parts.Navigation;
import org.surplus.ui.workbench.parts.NavigatorPart;
import org.surplus.ui.workbench.parts.PluginInstalls;
import org.surplus.ui.workbench.parts.PluginsDialog;
import org.surplus.ui.workbench.parts.StatusLine;
import org.surplus.ui.workbench.parts.VaryDialog;
import org.surplus.ui.workbench.parts.WelcomePart;
import org.surplus.ui.workbench.session.CommandLines;
import org.surplus.ui.workbench.session.Draft;
import org.surplus.ui.workbench.session.Edits;
import org.surplus.ui.workbench.session.Families;
import org.surplus.ui.workbench.session.Fitting;
import org.surplus.ui.workbench.session.Session;
import org.surplus.ui.workbench.session.Tasks;
import org.surplus.ui.workbench.setup.Form;

/** What each command of the application model does, in the order of the menus. */
record Commands(
        Optional<Plugins> plugins,
        Session session,
        Fitting fitting,
        Tasks tasks,
        StatusLine status,
        FileCommands files,
        WindowLayout layout,
        Navigation navigation,
        Help help,
        Runnable quit) {
    void addTo(Handlers handlers) {
        var edits = new Edits(session);
        BooleanSupplier hasWork = () -> !session.isEmpty();
        BooleanSupplier hasRuns = () -> !session.entries().isEmpty();
        BooleanSupplier hasData = () -> !session.selection().data().isEmpty();
        BooleanSupplier hasRun = () -> session.entry().isPresent();

        handlers.add("new", () -> WelcomePart.askForJob(session, files));
        handlers.add("openData", files::chooseData);
        handlers.add("pasteData", files::pasteData);
        handlers.add("open", files::chooseAssessment);
        handlers.add("newStudy", files::newStudy);
        handlers.add("testRule", hasWork, files::testRule);
        handlers.add("close", hasWork, files.saver::close);
        handlers.add("save", hasWork, files.saver::save);
        handlers.add("saveAs", hasWork, files.saver::saveAs);
        handlers.add(
                "title",
                hasWork,
                () -> FormDialog.askLine(
                                "Report Title",
                                "The title, or nothing for the stock's name:",
                                session.assessment().title())
                        .ifPresent(edits::retitle));
        handlers.add("export", hasRuns, () -> files.reports().export(fitting.outputs()));
        handlers.add("check", hasRuns, () -> files.reports().check());
        handlers.add("plugins", plugins::isPresent, () -> PluginsDialog.open(plugins.orElseThrow(), tasks));
        handlers.add("quit", quit);

        handlers.add("undo", session::canUndo, session::undo);
        handlers.add("redo", session::canRedo, session::redo);
        handlers.add("cut", () -> Editing.ofFocus().cut());
        handlers.add("copy", () -> Editing.ofFocus().copy());
        handlers.add("paste", () -> Editing.ofFocus().paste(files::pasteData));
        handlers.add("selectAll", () -> Editing.ofFocus().selectAll());
        handlers.add("resetSetting", hasRun, Form::resetFocused);

        handlers.add("run", hasRuns, fitting::run);
        handlers.add("auto", () -> {
            fitting.setAutomatic(!fitting.isAutomatic());
            handlers.tick("auto", fitting.isAutomatic());
        });
        handlers.add(
                "assess",
                () -> hasData.getAsBoolean() && session.catalog().assessor().isPresent(),
                edits::assess);
        handlers.add("newRun", edits::newRun);
        handlers.add("duplicate", hasRun, edits::duplicateRun);
        handlers.add(
                "nextYear",
                () -> hasData.getAsBoolean() && session.selectedEntries().size() == 1,
                this::nextYear);
        handlers.add("vary", hasRun, () -> VaryDialog.open(session, fitting));
        handlers.add("compare", () -> session.entries().size() > 1, navigation::compare);
        handlers.add("everyMethod", hasData, this::tryEveryMethod);
        handlers.add("rename", hasRun, () -> {
            String old = session.entry().orElseThrow().section();
            FormDialog.askLine("Rename Run", "The run's name:", old)
                    .filter(name -> !name.equals(old))
                    .ifPresent(edits::rename);
        });
        handlers.add("remove", hasWork, () -> NavigatorPart.remove(session));
        handlers.add(
                "saveFormula",
                () -> plugins.isPresent()
                        && session.entry()
                                .flatMap(entry -> entry.run().get(Run.FORMULA))
                                .isPresent(),
                () -> PluginInstalls.saveFormula(
                        session.entry().orElseThrow().run(), plugins.orElseThrow(), tasks, status));
        handlers.add("copyCommand", hasRun, this::copyCommandLine);

        Stream.of("assessment", "setup", "results", "runs", "data")
                .forEach(part -> handlers.add("show." + part, hasWork, () -> layout.show(part)));
        handlers.add("resetLayout", hasWork, layout::reset);

        handlers.add("help", help::showForFocus);
        handlers.add("glossary", () -> help.show(Manual.GLOSSARY));
        handlers.add("about", this::about);
    }

    private void nextYear() {
        if (fitting.isStale()
                || !fitting.outputs().hasEstimates()
                || fitting.outputs().refusal().isPresent()) {
            throw new InputException(
                    "Next year starts from this year's results, and this run has none yet. Let it finish, or mend it, first.");
        }
        Result result = fitting.outputs().results().getFirst();
        Optional<List<Table>> cells = fitting.tables()
                .filter(unused -> fitting.data()
                        .filter(view -> !view.loaded().hasPeels()
                                && view.loaded().preset().settings().isEmpty())
                        .isPresent());
        List<String> answers = Stream.of(
                        cells.isPresent() ? "Type the new rows" : "", "Choose the new file\u2026", "Cancel")
                .filter(answer -> !answer.isEmpty())
                .toList();
        int answer = Dialogs.choose(
                MessageDialog.QUESTION,
                "Next Year",
                "This run stays as it is. A new run takes its settings, the new data, and the next advice year. Where are the new data?",
                0,
                answers.toArray(String[]::new));
        boolean typed = cells.isPresent() && answer == 0;
        List<Path> chosen = answer == answers.size() - 2 ? files.chooser.dataFiles("Next Year's Data") : List.of();
        if (typed || !chosen.isEmpty()) {
            new Families(session).nextYear(cells, chosen, result);
            layout.show(typed ? "data" : "results");
            status.say(typed ? "Type the new year in the last row. Results then says what changed, and why." : "");
        }
    }

    private void tryEveryMethod() {
        Draft draft = session.draft();
        String name = session.selection().data();
        Catalog catalog = session.catalog();
        tasks.start(
                "Finding the methods that apply",
                task -> new Candidates(
                                LoadedData.shared(name, draft.source(name), catalog),
                                List.of(),
                                draft.assessment().common(),
                                catalog)
                        .plans(),
                plans -> {
                    if (session.assessment().data().containsKey(name)
                            && Dialogs.confirm(
                                    "Try Every Method",
                                    "This adds " + plans.size()
                                            + " runs at their defaults. Removing the first of them removes them all.")) {
                        new Families(session).addEveryMethod(name, plans);
                    }
                });
    }

    private void copyCommandLine() {
        RunEntry entry = session.entry().orElseThrow();
        DataSource source = session.draft().source(entry.dataName());
        if (source.tables().isEmpty() && Link.allIn(entry.run()).isEmpty()) {
            String stock = fitting.data()
                    .filter(data ->
                            data.matched().filter(MatchedTable::hasStocks).isPresent())
                    .flatMap(data -> fitting.outputs().results().stream().findFirst())
                    .map(result -> result.dataset().name())
                    .orElse("");
            Clipboards.copy(CommandLines.ofFit(
                    entry.run(), source, stock, session.assessment().common()));
        } else if (session.isSaved()
                || (Dialogs.confirm(
                                "Surplus",
                                "This run has data or values that are only in this assessment, so the command must name its file. Save it now?")
                        && files.saver.save())) {
            Clipboards.copy(CommandLines.ofSaved(session.assessment().file(), entry.name()));
        } else {
            return;
        }
        status.say("The command that repeats '" + entry.name() + "' is on the clipboard.");
    }

    private void about() {
        Catalog catalog = session.catalog();
        Dialogs.inform(
                "About Surplus",
                "Surplus " + catalog.version()
                        + "\nStock size and sustainable yield from catch, effort and abundance.\n\nModels: "
                        + String.join(", ", catalog.ids(Model.class))
                        + "\nEstimators: " + String.join(", ", catalog.ids(Estimator.class))
                        + "\n\nBuilt on Eclipse e4, SWTChart, NatTable, JFreeChart and Apache Commons Math.\nLog: "
                        + Problems.log());
    }
}
