package org.surplus.ui.workbench.parts;

import java.util.Set;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.TextDecorationEnum;
import org.eclipse.nebula.widgets.nattable.style.theme.ModernNatTableThemeConfiguration;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;

/** How the workbench's grids look. */
final class GridStyle extends ModernNatTableThemeConfiguration {
    private static final Color HEADER = Palette.SHADE;
    private static final Color SELECTED = Palette.tint(0xd3e7f5);
    private static final Color BAD = Palette.tint(0xfbd5c0);

    private GridStyle() {
        Font plain = JFaceResources.getDefaultFont();
        defaultFont = plain;
        defaultSelectionFont = plain;
        selectionAnchorFont = plain;
        selectionAnchorSelectionFont = plain;
        rHeaderFont = plain;
        rHeaderSelectionFont = plain;
        cHeaderFont = Palette.bold();
        cHeaderSelectionFont = Palette.bold();
        defaultFgColor = Palette.INK;
        defaultSelectionFgColor = Palette.INK;
        selectionAnchorSelectionFgColor = Palette.INK;
        cHeaderFgColor = Palette.INK;
        cHeaderSelectionFgColor = Palette.INK;
        rHeaderFgColor = Palette.MUTED;
        rHeaderSelectionFgColor = Palette.INK;
        cHeaderBgColor = HEADER;
        rHeaderBgColor = HEADER;
        cornerBgColor = HEADER;
        defaultSelectionBgColor = SELECTED;
        selectionAnchorSelectionBgColor = SELECTED;
        cHeaderSelectionBgColor = SELECTED;
        rHeaderSelectionBgColor = SELECTED;
        cHeaderHAlign = HorizontalAlignmentEnum.CENTER;
        gridLineColor = Palette.RULE;
        defaultBgColor = Palette.PAPER;
    }

    static void applyTo(NatTable table) {
        table.setTheme(new GridStyle());
        table.setBackground(Palette.PAPER);
        IConfigRegistry registry = table.getConfigRegistry();
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER,
                new PaddingDecorator(new TextPainter(), 0, 6, 0, 6),
                DisplayMode.NORMAL,
                GridRegion.BODY);
        for (Grid.Look look : Grid.Look.values()) {
            var style = new Style();
            style.setAttributeValue(
                    CellStyleAttributes.HORIZONTAL_ALIGNMENT,
                    Set.of(Grid.Look.NUMBER, Grid.Look.BAD, Grid.Look.LEFT_OUT).contains(look)
                            ? HorizontalAlignmentEnum.RIGHT
                            : HorizontalAlignmentEnum.LEFT);
            switch (look) {
                case BAD -> {
                    style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, BAD);
                    style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Palette.FAILURE);
                }
                case LEFT_OUT -> {
                    style.setAttributeValue(CellStyleAttributes.TEXT_DECORATION, TextDecorationEnum.STRIKETHROUGH);
                    style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Palette.MUTED);
                }
                case UNUSED -> style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Palette.MUTED);
                case SENTENCE ->
                    registry.registerConfigAttribute(
                            CellConfigAttributes.CELL_PAINTER,
                            new PaddingDecorator(new TextPainter(true, true, 2, false, true), 0, 4, 0, 4),
                            DisplayMode.NORMAL,
                            look.name());
                case TEXT, NUMBER -> {}
            }
            registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, DisplayMode.NORMAL, look.name());
            registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, DisplayMode.SELECT, look.name());
        }
    }
}
