package org.surplus.ui.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.Template;
import org.surplus.assessment.Assessment;
import org.surplus.assessment.Starts;
import org.surplus.assessment.TomlFile;
import org.surplus.assessment.UsedPlugins;
import org.surplus.core.data.DataSource;
import org.surplus.core.data.Reading;
import org.surplus.laboratory.Study;
import org.surplus.ui.workbench.parts.Clipboards;
import org.surplus.ui.workbench.parts.ImportDialog;
import org.surplus.ui.workbench.parts.Opener;
import org.surplus.ui.workbench.parts.PluginInstalls;
import org.surplus.ui.workbench.parts.StatusLine;
import org.surplus.ui.workbench.parts.StudyWindow;
import org.surplus.ui.workbench.session.Edits;
import org.surplus.ui.workbench.session.RecentFiles;
import org.surplus.ui.workbench.session.Session;
import org.surplus.ui.workbench.session.Tasks;

/** Opens data, assessments and studies. */
final class FileCommands implements Opener {
    static final Path EXAMPLES =
            Path.of(System.getProperty("surplus.product"), "examples").toAbsolutePath();

    final FileChooser chooser = new FileChooser();
    final Saver saver;

    private final Session session;
    private final Tasks tasks;
    private final StatusLine status;
    private final RecentFiles recent;
    private final StudyWindow.Services studies;

    FileCommands(Session session, StudyWindow.Services studies, RecentFiles recent) {
        this.session = session;
        this.studies = studies;
        tasks = studies.tasks();
        status = studies.status();
        this.recent = recent;
        saver = new Saver(session, chooser, recent, status);
    }

    @Override
    public List<Path> examples() {
        return tomlFilesIn(EXAMPLES);
    }

    private static List<Path> tomlFilesIn(Path place) {
        return Stream.of(Objects.requireNonNullElse(place.toFile().listFiles(), new File[0]))
                .map(File::toPath)
                .filter(TomlFile::isOne)
                .sorted()
                .toList();
    }

    @Override
    public List<Path> recent() {
        return recent.list();
    }

    @Override
    public void chooseData() {
        Optional.of(chooser.dataFiles("Open Data"))
                .filter(files -> !files.isEmpty())
                .ifPresent(this::open);
    }

    private void chooseAndPreview(String title, Reading reading, Consumer<DataSource> onAccept) {
        Optional.of(chooser.dataFiles(title))
                .filter(files -> !files.isEmpty())
                .map(files -> DataSource.ofFiles(files, reading))
                .ifPresent(source -> ImportDialog.ask(
                        source.stem(), source, session.catalog(), tasks, data -> onAccept.accept(data.source())));
    }

    @Override
    public void start(Template template) {
        boolean study = Study.isStudy(template.text());
        chooseAndPreview("Open Data", Reading.DEFAULT, source -> {
            Path file = chooser.folder().resolve(study ? "study.toml" : "untitled.toml");
            String text = Starts.text(template, study, source, file);
            if (study) {
                new StudyWindow(studies, text, file, false).open();
            } else if (saver.mayDiscard()) {
                session.open(Assessment.parse(text, file), false, true);
            }
        });
    }

    @Override
    public void replaceData() {
        chooseAndPreview(
                "Replace Data",
                session.draft().source(session.selection().data()).reading(),
                new Edits(session)::replaceData);
    }

    @Override
    public void chooseAssessment() {
        chooser.assessment().ifPresent(file -> open(List.of(file)));
    }

    @Override
    public void open(List<Path> files) {
        Path first = files.getFirst().toAbsolutePath();
        // An example opens as a copy, so saving asks for a place and never writes into the installation.
        boolean own = !first.startsWith(EXAMPLES);
        if (own) {
            chooser.used(first);
        }
        if (!TomlFile.isOne(first)) {
            importData(
                    DataSource.ofFiles(files.stream().map(Path::toAbsolutePath).toList(), Reading.DEFAULT));
            return;
        }
        tasks.start("Opening " + first.getFileName(), task -> read(first, own), Runnable::run);
    }

    /** Reads an assessment or a study off the UI thread, and gives what is then to be done on it. */
    private Runnable read(Path file, boolean own) {
        String text = Study.textOf(file);
        Optional<Assessment> assessment =
                Study.isStudy(text) ? Optional.empty() : Optional.of(Assessment.parse(text, file));
        studies.plugins().awaitLoaded();
        List<String> warnings = assessment
                .map(one -> UsedPlugins.warnings(one, session.catalog()))
                .orElse(List.of());
        return () -> {
            if (assessment.isEmpty()) {
                new StudyWindow(studies, text, file, own).open();
            } else if (saver.mayDiscard()) {
                session.open(assessment.get(), own, false);
                status.say("");
                if (!warnings.isEmpty()) {
                    PluginInstalls.offer(
                            warnings,
                            UsedPlugins.missing(assessment.get(), session.catalog()),
                            studies.plugins(),
                            tasks);
                }
            }
            if (own) {
                recent.add(file);
            }
        };
    }

    @Override
    public List<Path> studiesIn(Path place) {
        return tomlFilesIn(place).stream().filter(FileCommands::isStudy).toList();
    }

    private static boolean isStudy(Path file) {
        try {
            return Study.isStudy(Study.textOf(file));
        } catch (InputException unreadable) {
            return false;
        }
    }

    @Override
    public List<Path> exampleStudies() {
        return tomlFilesIn(EXAMPLES.resolve("studies"));
    }

    @Override
    public void pasteData() {
        String text = Clipboards.text();
        if (text.isBlank()) {
            throw new InputException(
                    "The clipboard holds no table. In your spreadsheet, copy the cells with their header row, then paste again.");
        }
        importData(new DataSource(List.of(), text.replace("\r\n", "\n"), Reading.DEFAULT));
    }

    private void importData(DataSource source) {
        ImportDialog.ask(source.stem(), source, session.catalog(), tasks, data -> {
            new Edits(session).addData(data);
            source.files().stream().filter(file -> source.files().size() == 1).forEach(recent::add);
        });
    }

    @Override
    public void newStudy() {
        new StudyCommands(session, studies, chooser, saver).newStudy();
    }

    @Override
    public void testRule() {
        new StudyCommands(session, studies, chooser, saver).testRule();
    }

    ReportCommands reports() {
        return new ReportCommands(session, studies, chooser.folder());
    }
}
