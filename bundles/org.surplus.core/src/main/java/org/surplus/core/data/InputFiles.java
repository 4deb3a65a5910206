package org.surplus.core.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.surplus.api.InputException;

/** Reads users' files, with a size limit and errors in plain words. */
public final class InputFiles {
    private InputFiles() {}

    /** A path from the user's text. */
    public static Path path(String text) {
        try {
            if (!text.isEmpty()) {
                return Path.of(text);
            }
        } catch (InvalidPathException invalid) {
            throw new InputException(
                    "'" + text
                            + "' is not a file name that this system allows. Check it, and that the locale (LANG) is a UTF-8 one.");
        }
        throw new InputException("A file's name is empty. Give one.");
    }

    /** The file's bytes. Reading stops at the limit, so an endless device or a huge file is refused quickly. */
    public static byte[] read(Path file, int megabytes) {

        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), megabytes);
        } catch (NoSuchFileException missing) {
            throw new InputException(file + ": there is no such file. Check the name and the folder.");
        } catch (IOException failure) {
            throw new InputException(file + " cannot be read: " + reason(failure) + ".");
        }
    }

    /** The same for a stream, which messages call by a name. */
    public static byte[] read(InputStream in, String name, int megabytes) throws IOException {
        int limit = megabytes << 20;
        byte[] content = in.readNBytes(limit + 1);
        if (content.length > limit) {
            throw new InputException(name + " is larger than the limit of " + megabytes
                    + " MB. Split it, or check that it is the right file.");
        }
        return content;
    }

    /** A file's name without its extension. */
    public static String stem(String name) {
        return name.replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public static String stem(Path file) {
        return stem(String.valueOf(file.getFileName()));
    }

    /** Whether a file is one of some others, by whatever path or link. */
    public static boolean isAmong(Path file, List<Path> others) {
        return others.stream().anyMatch(other -> {
            try {
                return Files.isSameFile(file, other);
            } catch (IOException absent) {
                return false;
            }
        });
    }

    /** The digest of some contents, one after another. */
    public static String sha256(List<byte[]> contents) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            contents.forEach(digest::update);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Why a file operation failed, without repeating the file's name. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission was denied";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason == null ? "the system refused" : reason.toLowerCase(Locale.ROOT);
    }
}
