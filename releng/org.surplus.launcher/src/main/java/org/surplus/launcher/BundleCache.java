package org.surplus.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Objects;

/**
 * A framework's storage, kept between runs. Only one process can use a storage at a time, so there are numbered ones,
 * and each process locks the first that is free.
 */
final class BundleCache {
    private final Path slot;
    private final FileChannel lock;
    private final String build;
    private final boolean complete;

    private BundleCache(Path slot, FileChannel lock, String build) throws IOException {
        this.slot = slot;
        this.lock = lock;
        this.build = build;
        complete = Files.isDirectory(folder())
                && Files.exists(stamp())
                && Arrays.equals(Files.readAllBytes(stamp()), build.getBytes(StandardCharsets.UTF_8));
        if (!complete) {
            Files.deleteIfExists(stamp());
        }
    }

    /** Claims a storage in the user's folder or, if that cannot be written, a temporary one. */
    static BundleCache claim(Path home, String product, String build) throws IOException {
        try {
            return claimIn(home.resolve("cache").resolve(product), build);
        } catch (IOException unwritable) {
            Path temporary = Files.createTempDirectory("surplus");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(temporary.toFile())));
            return claimIn(temporary, build);
        }
    }

    private static BundleCache claimIn(Path folder, String build) throws IOException {
        for (int number = 1; ; number++) {
            Path slot = Files.createDirectories(folder.resolve("bundles-" + number));
            FileChannel lock =
                    FileChannel.open(slot.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (tryLock(lock)) {
                return new BundleCache(slot, lock, build);
            }
            lock.close();
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private static void delete(File file) {
        for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            delete(child);
        }
        file.delete();
    }

    Path folder() {
        return slot.resolve("storage");
    }

    /** Whether an earlier run filled the storage from this same build, and was not killed half way. */
    boolean isComplete() {
        return complete;
    }

    void markComplete() throws IOException {
        if (!complete) {
            Files.writeString(stamp(), build);
        }
    }

    void release() throws IOException {
        lock.close();
    }

    private Path stamp() {
        return slot.resolve("build");
    }
}
