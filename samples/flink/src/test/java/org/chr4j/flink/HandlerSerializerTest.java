package org.chr4j.flink;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.EOFException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.base.LongSerializer;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.chr4j.flink.account.AccountHandler;
import org.junit.jupiter.api.Test;

class HandlerSerializerTest {
  private final HandlerSerializer<AccountHandler> serializer = new HandlerSerializer<>();
  private final DataOutputSerializer out = new DataOutputSerializer(16);

  @Test
  void statesOfAnySizeAreReadBackOneAfterAnother() throws IOException {
    byte[] large = new byte[300_000];
    new Random(1).nextBytes(large);
    serializer.serialize(new HandlerState<>(large), out);
    serializer.serialize(new HandlerState<>(new byte[] {7}), out);
    var in = written();
    assertThat(serializer.deserialize(in).bytes()).isEqualTo(large);
    assertThat(serializer.deserialize(in).bytes()).isEqualTo(new byte[] {7});
  }

  @Test
  void aDamagedLengthIsRefused() throws IOException {
    out.writeInt(Integer.MAX_VALUE);
    assertThrows(EOFException.class, () -> serializer.deserialize(written()));
    out.clear();
    out.writeInt(-1);
    assertThrows(IOException.class, () -> serializer.deserialize(written()));
  }

  @Test
  void changingACopyLeavesTheOriginal() throws IOException {
    var handler = new AccountHandler();
    handler.pay(1);
    var original = new HandlerState<>(new LiveHandler<>(handler, new HashMap<>(), List.of(), 0));
    byte[] before = original.bytes();
    var copy = serializer.copy(original);
    copy.open(null).handler().pay(2);
    assertThat(original.bytes()).isEqualTo(before);
    assertThat(copy.bytes()).isNotEqualTo(before);
  }

  @Test
  @SuppressWarnings("unchecked") // Flink offers any old snapshot, whatever its type.
  void theSnapshotFitsOnlyItsOwnKindAndVersion() throws IOException {
    var snapshot = serializer.snapshotConfiguration();
    TypeSerializerSnapshot.writeVersionedSnapshot(out, snapshot);
    ClassLoader loader = getClass().getClassLoader();
    TypeSerializerSnapshot<HandlerState<AccountHandler>> read =
        TypeSerializerSnapshot.readVersionedSnapshot(written(), loader);
    assertThat(read.restoreSerializer()).isEqualTo(serializer);
    assertThat(snapshot.resolveSchemaCompatibility(read).isCompatibleAsIs()).isTrue();

    TypeSerializerSnapshot<?> longs = LongSerializer.INSTANCE.snapshotConfiguration();
    var other = (TypeSerializerSnapshot<HandlerState<AccountHandler>>) longs;
    assertThat(snapshot.resolveSchemaCompatibility(other).isIncompatible()).isTrue();
    assertThrows(IOException.class, () -> snapshot.readSnapshot(2, written(), loader));
  }

  private DataInputDeserializer written() {
    return new DataInputDeserializer(out.getCopyOfBuffer());
  }
}
