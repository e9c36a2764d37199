package org.chr4j.flink;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.chr4j.runtime.handler.ChrHandler;
import org.jspecify.annotations.Nullable;

/** Writes a key's state as a length and a saved handler. It knows nothing of the rules. */
final class HandlerSerializer<H extends ChrHandler> extends TypeSerializer<HandlerState<H>> {
  private static final long serialVersionUID = 1L;
  private static final int FIRST_READ = 1 << 16;

  @Override
  public void serialize(HandlerState<H> state, DataOutputView out) throws IOException {
    byte[] bytes = state.bytes();
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  @Override
  public HandlerState<H> deserialize(DataInputView in) throws IOException {
    int length = in.readInt();
    if (length < 0) {
      throw new IOException("the state is damaged: a saved handler has the length " + length);
    }
    // The array grows with what has been read, so that a damaged length cannot exhaust the heap.
    byte[] bytes = new byte[0];
    while (bytes.length < length) {
      int read = bytes.length;
      bytes = Arrays.copyOf(bytes, (int) Math.min(length, Math.max(FIRST_READ, 2L * read)));
      in.readFully(bytes, read, bytes.length - read);
    }
    return new HandlerState<>(bytes);
  }

  @Override
  public HandlerState<H> deserialize(HandlerState<H> reuse, DataInputView in) throws IOException {
    return deserialize(in);
  }

  @Override
  public HandlerState<H> copy(HandlerState<H> state) {
    try {
      return state.copy();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public HandlerState<H> copy(HandlerState<H> state, HandlerState<H> reuse) {
    return copy(state);
  }

  @Override
  public void copy(DataInputView in, DataOutputView out) throws IOException {
    serialize(deserialize(in), out);
  }

  @Override
  public HandlerState<H> createInstance() {
    return new HandlerState<>(new byte[0]);
  }

  @Override
  public boolean isImmutableType() {
    return false;
  }

  @Override
  public int getLength() {
    return -1;
  }

  @Override
  public HandlerSerializer<H> duplicate() {
    return this;
  }

  @Override
  public TypeSerializerSnapshot<HandlerState<H>> snapshotConfiguration() {
    return new HandlerSerializerSnapshot<>();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HandlerSerializer<?>;
  }

  @Override
  public int hashCode() {
    return HandlerSerializer.class.getName().hashCode();
  }
}
