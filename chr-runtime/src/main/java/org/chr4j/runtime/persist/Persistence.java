package org.chr4j.runtime.persist;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chr4j.runtime.adaptive.AdaptiveEngine;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.handler.Programs;
import org.chr4j.runtime.image.Catalogue;
import org.chr4j.runtime.image.Fit;
import org.chr4j.runtime.image.Image;
import org.chr4j.runtime.image.Misfit;
import org.chr4j.runtime.image.StoredNodes;
import org.chr4j.runtime.search.PlainEngine;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.term.Var;

/**
 * Saves a plain or adaptive handler, with those that it uses, and fills a new one from that. Under
 * the same rules no listener and no effect runs, and from then on the two behave alike. Listeners,
 * limits, traces and the instance of the annotated class are not saved.
 */
public final class Persistence {
  private static final long LATEST_TIME = 1L << 62;

  private Persistence() {}

  /** Saves a handler whose values all have standard or generated codecs. */
  public static void save(ChrHandler handler, OutputStream stream) throws IOException {
    save(handler, stream, List.of());
  }

  /**
   * Saves a handler, and flushes the stream but leaves it open.
   *
   * @param codecs for types that have none, or in place of those that they have
   * @throws IllegalArgumentException if a value has no codec, or the handler is in SAT mode
   * @throws IllegalStateException inside a checkpoint, a batch, a search or a rule
   */
  public static void save(ChrHandler handler, OutputStream stream, List<? extends Codec<?>> codecs)
      throws IOException {
    Program program = Programs.of(handler);
    Engine engine = program.engine();
    Image image = imageOf(engine);
    Catalogue catalogue = new Catalogue(program);
    engine.access.enter();
    try {
      refuseScope(engine, "saved");
      FrameOutput frames = new FrameOutput(stream);
      Encoder out =
          new Encoder(frames, new Codecs(codecs, catalogue), engine instanceof PlainEngine);
      out.writeText(modeOf(engine));
      out.writeNumber(engine.trail.now());
      catalogue.write(out);
      out.writeAll(engine.trail.namedCells(), out::writeTerm);
      image.save(catalogue, out);
      frames.finish();
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    } finally {
      engine.access.leave();
    }
  }

  /** Saves a handler to a file, as {@link #saveAtomically(ChrHandler, Path, List)} does. */
  public static void saveAtomically(ChrHandler handler, Path file) throws IOException {
    saveAtomically(handler, file, List.of());
  }

  /**
   * Saves a handler to a file, which after any failure or crash is the old one or the whole new
   * one.
   */
  public static void saveAtomically(ChrHandler handler, Path file, List<? extends Codec<?>> codecs)
      throws IOException {
    AtomicFile.write(file, stream -> save(handler, stream, codecs));
  }

  /** Restores a handler with the {@linkplain RestoreOptions#standard standard options}. */
  public static Map<String, Var> restore(ChrHandler handler, InputStream stream)
      throws IOException {
    return restore(handler, stream, RestoreOptions.standard());
  }

  /**
   * Fills a new handler. It reads exactly the bytes that were saved, and leaves the stream open.
   *
   * @return the saved handler's variables that have names; of several with one name, the latest
   * @throws RestoreException if the stream is damaged or does not fit; the handler is then as
   *     before
   * @throws IllegalStateException if the handler is not empty
   */
  public static Map<String, Var> restore(
      ChrHandler handler, InputStream stream, RestoreOptions options) throws IOException {
    Objects.requireNonNull(stream, "stream");
    Objects.requireNonNull(options, "options");
    Program program = Programs.of(handler);
    Engine engine = program.engine();
    Image image = imageOf(engine);
    Catalogue catalogue = new Catalogue(program);
    boolean hasLabels =
        handler instanceof AdaptiveHandler adaptive
            && !(adaptive.assumedLabels().isEmpty() && adaptive.isConsistent());
    engine.access.enter();
    try {
      refuseScope(engine, "restored");
      if (hasLabels || new StoredNodes(catalogue).size() > 0) {
        throw new IllegalStateException(
            "only a new handler can be restored, and this one is not empty");
      }
      return read(catalogue, image, stream, options);
    } finally {
      engine.access.leave();
    }
  }

  private static Map<String, Var> read(
      Catalogue catalogue, Image image, InputStream stream, RestoreOptions options)
      throws IOException {
    Engine engine = catalogue.root.engine();
    try {
      FrameInput frames = new FrameInput(stream);
      String mode = frames.readText();
      long clock = frames.readNumber();
      if (!mode.equals(modeOf(engine))) {
        throw new Misfit(
            "the stream was saved in "
                + mode
                + " mode, and this handler is in "
                + modeOf(engine)
                + " mode");
      } else if (clock < 0 || clock > LATEST_TIME) {
        throw new Misfit("the stream's clock is out of range");
      }
      Decoder in = new Decoder(frames, new Codecs(options.codecs, catalogue), engine.trail, clock);
      Fit fit = new Fit(catalogue, options.migrations, options.runsNewRules, in);
      in.readEach(in::readTerm);
      image.restore(fit, clock, in);
      Map<String, Var> named = new LinkedHashMap<>();
      for (Cell cell : in.namedCells()) {
        named.put(cell.name(), cell);
        engine.trail.noteNamed(cell);
      }
      return named;
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    } catch (Misfit misfit) {
      throw new RestoreException(misfit.getMessage(), misfit.getCause());
    } catch (RuntimeException failure) {
      throw new RestoreException(
          "the stream does not fit the handler: " + failure.getMessage(), failure);
    }
  }

  private static Image imageOf(Engine engine) {
    if (engine instanceof PlainEngine plain) {
      return plain.image();
    } else if (engine instanceof AdaptiveEngine adaptive) {
      return adaptive.image();
    }
    throw new IllegalArgumentException(
        "only plain and adaptive handlers can be saved and restored, not those in SAT mode");
  }

  private static String modeOf(Engine engine) {
    return engine instanceof PlainEngine ? "plain" : "adaptive";
  }

  private static void refuseScope(Engine engine, String done) {
    if (engine.isInScope()) {
      throw new IllegalStateException(
          "a handler cannot be "
              + done
              + " inside a checkpoint, a batch or a search; end that first");
    }
  }
}
