package org.surplus.io.xlsx;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.data.DatasetReader;
import org.surplus.api.data.Table;

/**
 * Reads the stored value of every cell. It streams the XML itself, with the JDK's parser, because workbook libraries
 * hold all shared strings and pad every row before a limit can be applied.
 */
@Component
public final class XlsxReader implements DatasetReader {
    private static final byte[] ZIP = {'P', 'K', 3, 4};

    /** The container of xls files, and of any workbook that has a password. */
    private static final byte[] COMPOUND = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                "xlsx", "Excel workbook", "xlsx workbooks. The table is found on whichever sheet holds it.");
    }

    @Override
    public boolean recognises(String fileName, byte[] content) {
        return starts(content, COMPOUND) || starts(content, ZIP);
    }

    private static boolean starts(byte[] content, byte[] signature) {
        return Arrays.equals(Arrays.copyOf(content, signature.length), signature);
    }

    @Override
    public List<Table> read(String fileName, byte[] content) {
        if (starts(content, COMPOUND)) {
            throw new InputException(fileName
                    + " is an old xls workbook, or has a password. Save it as xlsx with no password, or as CSV.");
        }
        try (var parts = new Parts(fileName, content)) {
            return new Workbook(fileName, parts).sheets();
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw new InputException(
                    fileName
                            + " is damaged, or is not an xlsx workbook. Open it in your spreadsheet, and save it as xlsx or CSV.");
        }
    }
}
