package org.surplus.core.document;

import org.surplus.api.output.Block;
import org.surplus.api.report.Tone;

/** Paragraphs. */
public final class Text {
    private Text() {}

    public static Block plain(String text) {
        return new Block.Paragraph(Block.Paragraph.Voice.PLAIN, text);
    }

    public static Block note(String text) {
        return new Block.Paragraph(Block.Paragraph.Voice.NOTE, text);
    }

    public static Block warning(String text) {
        return new Block.Alert(Tone.CAUTION, "Warning", text);
    }

    /** A title, closed with a full stop. */
    static String sentence(String title) {
        return title.isEmpty() || title.endsWith(".") ? title : title + ".";
    }
}
