package org.chr4j.processor.cost;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.random.Batch;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Ten times the input may cost at most thirty times the work, counted and not timed. */
class CostsTest {
  private static final long SMALL = 400;
  private static final long GROWTH = 30;

  /** Stops a small run that is already hopeless. */
  private static final long SMALL_BUDGET = 20_000 * SMALL;

  private static final long SMALL_STORE = Boolean.getBoolean("chr.costs.full") ? 10_000 : 500;
  private static final long LARGE_STORE = Boolean.getBoolean("chr.costs.full") ? 1_000_000 : 10_000;

  private static Batch batch;
  private static MeteredLoader loader;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    Map<String, String> annotations = new LinkedHashMap<>();
    Case.all().forEach(one -> annotations.put(one.name(), one.annotations()));
    EditCases.ALL.forEach(one -> annotations.put(one.name(), one.annotations()));
    batch = new Batch(folder, annotations, true);
    Path generated = Path.of(batch.classPath().split(File.pathSeparator, 2)[0]);
    loader =
        new MeteredLoader(
            name -> name.startsWith("batch.") || name.startsWith("org.chr4j.runtime."),
            generated.toUri().toURL());
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
    batch.close();
  }

  @TestFactory
  List<DynamicTest> workGrowsWithTheInput() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Case one : Case.all()) {
      for (String driver : one.drivers().keySet()) {
        for (Mode mode : one.modes()) {
          String title = one.name() + ", " + driver + ", " + mode;
          tests.add(dynamicTest(title, () -> check(title, one.name(), driver, mode)));
        }
      }
    }
    return tests;
  }

  /**
   * The same edits on a larger store may cost more by the ratio of the logarithms, and a quarter.
   */
  @TestFactory
  List<DynamicTest> anEditCostsAtMostTheLogarithmOfTheStore() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Case one : EditCases.ALL) {
      for (String driver : one.drivers().keySet()) {
        for (Mode mode : one.modes()) {
          String title = one.name() + ", " + driver + ", " + mode;
          tests.add(dynamicTest(title, () -> checkEdits(title, one.name(), driver, mode)));
        }
      }
    }
    return tests;
  }

  private static void checkEdits(String title, String name, String driver, Mode mode)
      throws ReflectiveOperationException {
    Work.of(prepare(name, driver, mode, SMALL), Long.MAX_VALUE);
    long small = Work.of(prepare(name, driver, mode, SMALL_STORE), Long.MAX_VALUE);
    long allowed =
        (long) (1.25 * small * Math.log((double) LARGE_STORE) / Math.log((double) SMALL_STORE));
    long large = Work.of(prepare(name, driver, mode, LARGE_STORE), allowed);
    if (Boolean.getBoolean("chr.costs.full")) {
      System.out.println(title + ": " + small + " and " + large);
    }
    assertWithMessage("%s: work grew from %s, and was stopped", title, small)
        .that(large)
        .isAtMost(allowed);
  }

  private static void check(String title, String name, String driver, Mode mode)
      throws ReflectiveOperationException {
    // Static initialisers would add to the small run, and so to the budget of the large one.
    Work.of(prepare(name, driver, mode, SMALL / 5), Long.MAX_VALUE);
    long small = Work.of(prepare(name, driver, mode, SMALL), SMALL_BUDGET);
    assertWithMessage("%s: work of the small run\n%s", title, batch.plan(name))
        .that(small)
        .isAtMost(SMALL_BUDGET);
    long large = Work.of(prepare(name, driver, mode, 10 * SMALL), GROWTH * small);
    assertWithMessage("%s: work grew from %s, and was stopped\n%s", title, small, batch.plan(name))
        .that(large)
        .isAtMost(GROWTH * small);
  }

  private static Runnable prepare(String name, String driver, Mode mode, long n)
      throws ReflectiveOperationException {
    return (Runnable)
        loader
            .loadClass(Run.class.getName())
            .getMethod("prepare", String.class, String.class, Mode.class, long.class)
            .invoke(null, name, driver, mode, n);
  }
}
