package org.chr4j.runtime.persist;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Writes a file beside its place, forces it to the disk, and only then gives it its name. */
final class AtomicFile {
  /** Writes the contents. */
  interface Contents {
    void writeTo(OutputStream stream) throws IOException;
  }

  private AtomicFile() {}

  static void write(Path file, Contents contents) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = Objects.requireNonNull(target.getParent(), "a file needs a folder");
    Path draft = Files.createTempFile(folder, ".saving", null);
    try {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        contents.writeTo(Channels.newOutputStream(channel));
        channel.force(true);
      }
      if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    // Windows cannot open a folder, and needs no such step.
    if (Files.getFileStore(folder).supportsFileAttributeView("posix")) {
      try (FileChannel entries = FileChannel.open(folder)) {
        entries.force(true);
      }
    }
  }
}
