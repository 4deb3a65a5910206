package org.surplus.report.charts;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes a chart as PNG. ImageIO tries every filter on every row, which was most of the time that a report took; a
 * chart is mostly flat colour, and packs as well with none.
 */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte TRUE_COLOUR = 2;

    private Png() {}

    /** The image must be of the type {@code TYPE_3BYTE_BGR}. */
    static byte[] encode(BufferedImage image) throws IOException {
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        int stride = 3 * image.getWidth();
        var packed = new ByteArrayOutputStream();
        var deflater = new Deflater(3);
        try (var rows = new DeflaterOutputStream(packed, deflater)) {
            // Each row starts with its filter, and 0 is none.
            byte[] row = new byte[1 + stride];
            for (int start = 0; start < pixels.length; start += stride) {
                for (int i = 0; i < stride; i += 3) {
                    row[i + 1] = pixels[start + i + 2];
                    row[i + 2] = pixels[start + i + 1];
                    row[i + 3] = pixels[start + i];
                }
                rows.write(row);
            }
        } finally {
            deflater.end();
        }
        var file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(image.getWidth())
                        .putInt(image.getHeight())
                        .put((byte) 8)
                        .put(TRUE_COLOUR)
                        .array());
        chunk(file, "IDAT", packed.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] content) {
        ByteBuffer chunk = ByteBuffer.allocate(content.length + 12)
                .putInt(content.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(content);
        var sum = new CRC32();
        sum.update(chunk.array(), 4, content.length + 4);
        file.writeBytes(chunk.putInt((int) sum.getValue()).array());
    }
}
