package org.chr4j.benchmarks.scale;

import com.sun.management.ThreadMXBean;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.BenchmarkException;

/** Facts about the running JVM. */
final class Jvm {
  private static final ThreadMXBean THREADS =
      ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

  private Jvm() {}

  static long bytesAllocatedByThisThread() {
    return THREADS.getCurrentThreadAllocatedBytes();
  }

  static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** Returns a class path of only the jars or folders that hold these classes. */
  static String classPathOf(Class<?>... classes) {
    return Stream.of(classes)
        .map(Jvm::location)
        .distinct()
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static String location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      throw new BenchmarkException("cannot tell where " + type.getName() + " was loaded from", e);
    }
  }
}
