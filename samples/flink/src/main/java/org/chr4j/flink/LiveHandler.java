package org.chr4j.flink;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.persist.Codec;
import org.chr4j.runtime.persist.Persistence;
import org.chr4j.runtime.term.Var;

/** A handler in memory, with its named variables and what it takes to save it. */
record LiveHandler<H extends ChrHandler>(
    H handler, Map<String, Var> variables, List<Codec<?>> codecs, int version) {

  Var variable(String name) {
    return variables.computeIfAbsent(name, handler::newVar);
  }

  /** Returns the version of the rules, and then the saved handler. */
  byte[] save() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new DataOutputStream(bytes).writeInt(version);
    Persistence.save(handler, bytes, codecs);
    return bytes.toByteArray();
  }
}
