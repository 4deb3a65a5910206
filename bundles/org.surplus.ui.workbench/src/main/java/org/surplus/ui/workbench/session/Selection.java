package org.surplus.ui.workbench.session;

/**
 * What the user is looking at.
 *
 * @param run a run's name, or empty text for all the dataset's runs side by side
 * @param stock which stock of a batch, or empty text for the first
 */
public record Selection(String data, String run, String stock) {
    public static final Selection NONE = new Selection("", "", "");
}
