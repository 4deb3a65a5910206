package org.surplus.ui.workbench.parts;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.surplus.api.InputException;
import org.surplus.core.data.InputFiles;
import org.surplus.laboratory.cluster.Slurm;
import org.surplus.ui.workbench.session.CommandLines;
import org.surplus.ui.workbench.session.Labels;

/** Asks how a study is to be submitted to a cluster. */
final class SlurmDialog extends Dialog {
    private final Map<String, Text> fields = new LinkedHashMap<>();
    private final Path suggested;
    private Optional<Slurm> answer = Optional.empty();

    SlurmDialog(Shell parent, Path suggested) {
        super(parent);
        this.suggested = suggested;
    }

    /** Empty if the user cancels. */
    Optional<Slurm> ask() {
        open();
        return answer;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Submit to Slurm");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        Label advice = Widgets.paragraph(
                area,
                "The nodes must see Surplus, the study, its data and the folder at the same paths. Submitting again sends only what is missing.",
                2,
                Palette.INK);
        ((GridData) advice.getLayoutData()).widthHint = 560;
        add(area, "parts", "The number of parts", Slurm.SHARDS.defaultText());
        add(area, "folder", "The folder for the report", suggested.toString());
        Slurm.REQUESTS.forEach(request -> add(area, request.getKey(), request.getValue(), ""));
        return area;
    }

    private void add(Composite area, String key, String label, String value) {
        Widgets.label(area, label);
        Text text = Widgets.named(new Text(area, SWT.BORDER), "Slurm " + key);
        text.setText(value);
        GridDataFactory.fillDefaults().grab(true, false).hint(320, SWT.DEFAULT).applyTo(text);
        fields.put(key, text);
    }

    @Override
    protected void okPressed() {
        Map<String, String> values = new HashMap<>();
        fields.forEach((key, text) -> values.put(key, text.getText().strip()));
        try {
            int parts = Slurm.SHARDS.parse(requireNonNull(values.remove("parts")));
            Path folder = InputFiles.path(requireNonNull(values.remove("folder")));
            values.values().removeIf(String::isEmpty);
            answer = Optional.of(new Slurm(Slurm.ownLauncher(), folder, parts, values, CommandLines::flag));
            super.okPressed();
        } catch (InputException mistake) {
            MessageDialog.openWarning(
                    getShell(),
                    "Surplus",
                    Widgets.literal(mistake.message().worded(Labels::field).toString()));
        }
    }
}
