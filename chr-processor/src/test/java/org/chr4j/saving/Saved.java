package org.chr4j.saving;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.persist.Codec;
import org.chr4j.runtime.persist.Persistence;
import org.chr4j.runtime.persist.RestoreOptions;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Var;

/** Saves to memory, and restores from it. */
public final class Saved {
  private Saved() {}

  /** Fills a new handler with the state of another, and returns its named variables. */
  public static Map<String, Var> move(ChrHandler from, ChrHandler to, Codec<?>... codecs) {
    try {
      return restore(
          to, bytes(from, codecs), RestoreOptions.standard().withCodecs(List.of(codecs)));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static <H extends ChrHandler> H copy(ChrHandler from, H to) {
    move(from, to);
    return to;
  }

  static byte[] bytes(ChrHandler handler, Codec<?>... codecs) throws IOException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    Persistence.save(handler, stream, List.of(codecs));
    return stream.toByteArray();
  }

  static Map<String, Var> restore(ChrHandler handler, byte[] bytes) throws IOException {
    return Persistence.restore(handler, new ByteArrayInputStream(bytes));
  }

  static Map<String, Var> restore(ChrHandler handler, byte[] bytes, RestoreOptions options)
      throws IOException {
    return Persistence.restore(handler, new ByteArrayInputStream(bytes), options);
  }

  static List<String> sortedStore(ChrHandler handler) {
    return store(handler).stream().sorted().toList();
  }

  static void tell(PlainHandler handler, String goal, Map<String, Var> named) {
    handler.tellTerm(handler.parseTerm(goal, named));
  }

  static void tell(PlainHandler handler, String goal) {
    tell(handler, goal, new HashMap<>());
  }

  static List<String> store(ChrHandler handler) {
    return handler.storedTerms().stream().map(Object::toString).toList();
  }
}
