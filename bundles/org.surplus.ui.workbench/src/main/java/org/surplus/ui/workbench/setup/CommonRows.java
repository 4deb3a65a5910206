package org.surplus.ui.workbench.setup;

import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Setting;
import org.surplus.api.Settings;
import org.surplus.core.settings.Common;
import org.surplus.ui.workbench.parts.Field;
import org.surplus.ui.workbench.session.Edits;
import org.surplus.ui.workbench.session.Labels;

/** The settings that all runs share. */
record CommonRows(Form form, Composite top) {

    void add(Fold.Content content) {
        Supplier<Settings> common = () -> form.session.assessment().common();
        add(
                content,
                Setting.LEVEL,
                Common.LEVEL.help() + ", such as 0.95.",
                () -> Numbers.exact(common.get().level()),
                text -> common.get().withLevel(Common.LEVEL.parse(text)));
        add(
                content,
                Setting.SEED,
                "The seed of any random numbers.",
                () -> Long.toString(common.get().seed()),
                text -> common.get().withSeed(Common.seed(text)));
    }

    private void add(
            Fold.Content content,
            Setting setting,
            String help,
            Supplier<String> value,
            Function<String, Settings> parse) {
        Composite row = form.row(content.area(), 2, setting.key());
        form.label(row, setting.label() + ", for all runs", help);
        var field = new Field(row, setting.label(), text -> {
            try {
                new Edits(form.session).changeCommon(setting.key(), parse.apply(text));
                form.showMistake("", "", top);
            } catch (InputException mistake) {
                form.showMistake(setting.key(), Labels.in(mistake.message()), top);
            }
        });
        GridDataFactory.swtDefaults().hint(124, SWT.DEFAULT).applyTo(form.explained(field.text, () -> help));
        content.updates().add(() -> field.show(value.get()));
    }
}
