package org.surplus.ui.workbench.parts;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.surplus.api.report.Tone;

/** The window's colours and fonts, in a light theme or a dark one. */
public final class Palette {
    public static final boolean DARK = Theme.isDark(Display.getDefault());

    public static final Color INK = themed(0x222222, 0xe8e8e8);
    public static final Color MUTED = themed(0x666666, 0xaaaaaa);
    public static final Color PAPER = themed(0xffffff, 0x242628);
    public static final Color SHADE = themed(0xf1f3f5, 0x33363a);
    public static final Color RULE = themed(0xdcdfe3, 0x4a4e53);
    public static final Color ACCENT = ink(Tone.PLAIN);
    public static final Color CAUTION = ink(Tone.CAUTION);
    public static final Color FAILURE = ink(Tone.BAD);

    /** Windows's own font is small already. */
    private static final int SMALLEST_POINTS = 8;

    private Palette() {}

    public static Color themed(int light, int dark) {
        return colour(DARK ? dark : light);
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    public static Color ink(Tone tone) {
        return DARK ? shifted(tone.ink(), 0.45f, 0.95f) : colour(tone.ink());
    }

    /** A pale colour for a background, or in a dark theme a deep one of the same hue. */
    public static Color tint(int rgb) {
        return DARK ? shifted(rgb, 0.4f, 0.28f) : colour(rgb);
    }

    private static Color shifted(int rgb, float saturation, float brightness) {
        return new Color(new RGB(colour(rgb).getRGB().getHSB()[0], saturation, brightness));
    }

    /** The default font at a multiple of its size. It lasts as long as the window. */
    public static Font font(double scale, boolean bold) {
        String key = "org.surplus.font." + scale + bold;
        if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
            FontDescriptor plain = JFaceResources.getDefaultFontDescriptor();
            JFaceResources.getFontRegistry()
                    .put(
                            key,
                            plain.setHeight(Math.max(
                                            (int) Math.round(plain.getFontData()[0].getHeight() * scale),
                                            SMALLEST_POINTS))
                                    .setStyle(bold ? SWT.BOLD : SWT.NORMAL)
                                    .getFontData());
        }
        return JFaceResources.getFont(key);
    }

    public static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }
}
