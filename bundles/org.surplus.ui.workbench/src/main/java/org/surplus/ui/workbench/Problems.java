package org.surplus.ui.workbench;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;
import org.surplus.api.InputException;
import org.surplus.ui.workbench.parts.Widgets;

/** Errors as sentences. The details of a fault go to the log. */
final class Problems {
    private Problems() {}

    static void show(Throwable failure) {
        String sentence = sentence(failure);
        MessageDialog.openWarning(Display.getCurrent().getActiveShell(), "Surplus", Widgets.literal(sentence));
    }

    /** What to tell the user. Anything but bad input is logged. */
    static String sentence(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException bad) {
                return bad.getMessage();
            }
        }
        ILog.of(Problems.class).error("Surplus met a fault", failure);
        return "Something went wrong inside Surplus. The details are in " + log() + "; please send them with a report.";
    }

    static String log() {
        return FrameworkUtil.getBundle(Problems.class).getBundleContext().getProperty("osgi.logfile");
    }
}
