package org.surplus.api.data;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** Bytes to text, for the encodings that spreadsheets and editors write. */
public final class Encoding {
    private static final int SAMPLE = 4096;
    private static final char BYTE_ORDER_MARK = '\ufeff';
    /** Old DOS programs end a file with this. */
    private static final char END_OF_FILE = 0x1a;

    private Encoding() {}

    /** Whether a file starts like text: with no zero character, and no more than a stray control character. */
    public static boolean isText(byte[] content) {
        String start = decode(Arrays.copyOf(content, Math.min(content.length, SAMPLE)));
        return start.indexOf(0) < 0 && start.chars().filter(c -> c < '\t').count() <= start.length() / 50;
    }

    /** Reads UTF-8, UTF-16 or Windows-1252, without any byte-order mark. */
    public static String decode(byte[] content) {
        String text =
                utf16(content).map(charset -> new String(content, charset)).orElseGet(() -> eightBit(content));
        int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
        int end = text.length() > start && text.charAt(text.length() - 1) == END_OF_FILE
                ? text.length() - 1
                : text.length();
        return text.substring(start, end);
    }

    /** By its byte-order mark, or by the zero bytes of plain letters. */
    private static Optional<Charset> utf16(byte[] b) {
        if (b.length < 2) {
            return Optional.empty();
        }
        if ((b[0] == (byte) 0xff && b[1] == (byte) 0xfe) || (b[0] != 0 && b[1] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return (b[0] == (byte) 0xfe && b[1] == (byte) 0xff) || (b[0] == 0 && b[1] != 0)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static String eightBit(byte[] content) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(content, Charset.forName("windows-1252"));
        }
    }
}
