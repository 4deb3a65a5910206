package org.surplus.core.output;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.surplus.api.InputException;
import org.surplus.api.output.ReportWriter;
import org.surplus.core.data.InputFiles;

/**
 * Writes files so that a failure or an interruption leaves the earlier ones whole. They gather in a hidden folder
 * beside their places, and are renamed into place only when all are complete.
 */
public final class Staging implements ReportWriter.Sink, AutoCloseable {
    private final Path folder;
    private final Path hidden;
    private final List<Path> created = new ArrayList<>();
    private final Set<Path> names = new LinkedHashSet<>();
    private final Thread onInterrupt = new Thread(this::discard);
    private boolean discarded;

    public Staging(Path folder) {
        this.folder = folder;
        hidden = folder.resolve(".surplus-" + UUID.randomUUID());
        for (Path missing = folder.toAbsolutePath();
                missing != null && !Files.exists(missing);
                missing = missing.getParent()) {
            created.add(missing);
        }
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Replaces one file. If it is a link, the file that it points to is replaced. */
    public static void write(Path file, byte[] content) {
        Path target = file.toAbsolutePath().normalize();
        try {
            target = Files.exists(target) ? target.toRealPath() : target;
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
        try (var staging = new Staging(Objects.requireNonNullElse(target.getParent(), target))) {
            staging.put(String.valueOf(target.getFileName()), content);
            staging.commit();
        }
    }

    @Override
    public synchronized void put(String name, byte[] content) {
        Path relative = Path.of(name).normalize();
        if (relative.isAbsolute()
                || relative.startsWith("..")
                || relative.toString().isEmpty()) {
            throw new IllegalArgumentException("The file name '" + name + "' is outside the report's folder");
        }
        requireWanted();
        try {
            Files.createDirectories(requireNonNull(hidden.resolve(relative).getParent()));
            try (var out = new FileOutputStream(hidden.resolve(relative).toFile())) {
                out.write(content);
                out.getFD().sync();
            }
            names.add(relative);
        } catch (IOException failure) {
            throw cannotWrite(folder.resolve(relative), failure);
        }
    }

    /** The hidden folder itself, for work whose files are all to be thrown away. */
    public Path scratchFolder() {
        try {
            return Files.createDirectories(hidden);
        } catch (IOException failure) {
            throw cannotWrite(folder, failure);
        }
    }

    /** Moves every file into place. An interruption waits for this to finish. */
    public synchronized void commit() {
        requireWanted();
        Path target = folder;
        try {
            for (Path name : names) {
                target = folder.resolve(name);
                prepare(hidden.resolve(name), target);
            }
            for (Path name : names) {
                target = folder.resolve(name);
                Files.move(hidden.resolve(name), target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failure) {
            throw cannotWrite(target, failure);
        }
    }

    /** Finds what would stop a move before any is made, and keeps the permissions of a file that is replaced. */
    private static void prepare(Path staged, Path target) throws IOException {
        Path parent = requireNonNull(target.toAbsolutePath().getParent());
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileSystemException(target.toString(), null, "a folder has that name");
        }
        if (!Files.isWritable(parent) || (Files.exists(target) && !Files.isWritable(target))) {
            throw new AccessDeniedException(target.toString());
        }
        if (Files.isRegularFile(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(staged, Files.getPosixFilePermissions(target));
        }
    }

    private void requireWanted() {
        if (discarded) {
            throw new CancellationException();
        }
    }

    private static InputException cannotWrite(Path file, IOException failure) {
        String reason = failure instanceof FileAlreadyExistsException inTheWay
                ? inTheWay.getFile() + " is a file, not a folder"
                : InputFiles.reason(failure);
        return new InputException(
                file + " cannot be written: " + reason + ". Free some space, or choose another place.");
    }

    private synchronized void discard() {
        discarded = true;
        delete(hidden.toFile());
        // Only an empty folder can be deleted, so those that received files stay.
        created.forEach(directory -> directory.toFile().delete());
    }

    private static void delete(File file) {
        if (!Files.isSymbolicLink(file.toPath())) {
            Stream.of(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(Staging::delete);
        }
        file.delete();
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException ignored) {
            // The process is already exiting.
        }
    }
}
