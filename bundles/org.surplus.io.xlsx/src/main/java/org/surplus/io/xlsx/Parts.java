package org.surplus.io.xlsx;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.surplus.api.InputException;

/** The XML files inside a workbook, with a limit on how much is unpacked. */
final class Parts implements AutoCloseable {
    static final int MAX_MEGABYTES = 100;

    /** The parser holds a whole tag in memory, and no real one is near this long. */
    private static final int LONGEST_PIECE = 1 << 20;

    /** Takes one event of a part. */
    interface Visitor {
        void visit(XMLStreamReader xml) throws XMLStreamException;
    }

    private final String fileName;
    private final ZipFile zip;
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    private long unpacked;
    private long unpackedAtLastEvent;

    /** Only a zip's closing directory is reliable, and the JDK reads that only from a file. */
    Parts(String fileName, byte[] content) throws IOException {
        this.fileName = fileName;
        Path copy = Files.createTempFile("surplus", ".xlsx");
        try {
            zip = new ZipFile(Files.write(copy, content).toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
        } catch (IOException damaged) {
            Files.deleteIfExists(copy);
            throw damaged;
        }
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("jdk.xml.maxElementDepth", 100);
        // With no DTD the only entities are such as &amp;, which these limits would count.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    }

    /** Shows the visitor the start of each element. */
    void read(String name, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("No part " + name);
        }
        if (unpacked + entry.getSize() > (long) MAX_MEGABYTES << 20) {
            throw tooLarge();
        }
        try (InputStream in = new Counted(zip.getInputStream(entry))) {
            // Given bytes, the JDK's parser would print a complaint about bad ones.
            var bytes = new BufferedInputStream(in);
            bytes.mark(3);
            if (bytes.read() != 0xef || bytes.read() != 0xbb || bytes.read() != 0xbf) {
                bytes.reset();
            }
            XMLStreamReader xml = factory.createXMLStreamReader(new InputStreamReader(bytes, StandardCharsets.UTF_8));
            while (xml.hasNext()) {
                unpackedAtLastEvent = unpacked;
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        }
    }

    InputException tooLarge() {
        return new InputException(fileName + " unpacks to more than the limit of " + MAX_MEGABYTES
                + " MB, or has a cell of over 1 MB. Copy the table into a new workbook, or save it as CSV.");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** A zip may understate its sizes, so the bytes are counted as they come. */
    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            unpacked += Math.max(count, 0);
            if (unpacked > (long) MAX_MEGABYTES << 20 || unpacked - unpackedAtLastEvent > LONGEST_PIECE) {
                throw tooLarge();
            }
            return count;
        }
    }
}
