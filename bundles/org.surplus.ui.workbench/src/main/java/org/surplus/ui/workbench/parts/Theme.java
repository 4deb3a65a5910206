package org.surplus.ui.workbench.parts;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;

/** Follows the system's dark theme. GTK and macOS darken their own controls, and Windows leaves it to the program. */
public final class Theme {
    private static final String WINDOWS = "org.eclipse.swt.internal.win32.";

    private Theme() {}

    /** Call it before there is a display. */
    public static void prepare() {
        System.setProperty("org.eclipse.swt.display.useSystemTheme", "true");
    }

    private static boolean isWindows() {
        return SWT.getPlatform().equals("win32");
    }

    static boolean isDark(Display display) {
        return display.getSystemColor(SWT.COLOR_WIDGET_BACKGROUND).getRGB().getHSB()[2] < 0.5
                || (isWindows() && Display.isSystemDarkTheme() && !display.getHighContrast());
    }

    /** The keys are those that SWT's Display documents for Windows. */
    public static void follow(Display display) {
        if (!isWindows() || !Palette.DARK) {
            return;
        }
        Stream.of(
                        "useDarkModeExplorerTheme",
                        "useShellTitleColoring",
                        "all.use_WS_BORDER",
                        "Combo.useDarkTheme",
                        "Text.useDarkThemeIcons")
                .forEach(key -> display.setData(WINDOWS + key, true));
        display.setData(WINDOWS + "menuBarForegroundColor", Palette.INK);
        display.setData(WINDOWS + "menuBarBackgroundColor", Palette.SHADE);
        display.setData(WINDOWS + "menuBarBorderColor", Palette.RULE);
        display.addListener(SWT.Skin, event -> {
            if (event.widget instanceof Control control) {
                darken(control);
            }
        });
    }

    /** A colour that the program has set stays. */
    private static void darken(Control control) {
        Display display = control.getDisplay();
        if (Stream.of(SWT.COLOR_WIDGET_BACKGROUND, SWT.COLOR_LIST_BACKGROUND)
                .map(display::getSystemColor)
                .anyMatch(control.getBackground()::equals)) {
            boolean holdsText = control instanceof Text
                    || control instanceof StyledText
                    || control instanceof Table
                    || control instanceof Tree;
            control.setBackground(holdsText ? Palette.PAPER : Palette.SHADE);
        }
        if (control.getForeground().equals(display.getSystemColor(SWT.COLOR_WIDGET_FOREGROUND))) {
            control.setForeground(Palette.INK);
        }
        if (control instanceof Table table) {
            table.setHeaderBackground(Palette.SHADE);
            table.setHeaderForeground(Palette.INK);
        } else if (control instanceof CTabFolder tabs) {
            tabs.setSelectionBackground(Palette.PAPER);
            tabs.setSelectionForeground(Palette.INK);
        }
    }
}
