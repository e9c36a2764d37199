package org.chr4j.flink;

import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.chr4j.runtime.handler.ChrHandler;

/**
 * For Flink, not for users: describes the handlers' serializer in a checkpoint. Savepoints hold
 * this class's name, so it must not move.
 *
 * <p>It records only the version of the framing. Each saved handler carries its own version and
 * declarations, and is checked against the rules when it is opened.
 */
public final class HandlerSerializerSnapshot<H extends ChrHandler>
    implements TypeSerializerSnapshot<HandlerState<H>> {
  private static final int VERSION = 1;

  /** Flink calls this by reflection. */
  public HandlerSerializerSnapshot() {}

  @Override
  public int getCurrentVersion() {
    return VERSION;
  }

  @Override
  public void writeSnapshot(DataOutputView out) {}

  @Override
  public void readSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
    if (version != VERSION) {
      throw new IOException(
          "the handlers' state has version " + version + ", but this chr-flink reads " + VERSION);
    }
  }

  @Override
  public TypeSerializer<HandlerState<H>> restoreSerializer() {
    return new HandlerSerializer<>();
  }

  @Override
  public TypeSerializerSchemaCompatibility<HandlerState<H>> resolveSchemaCompatibility(
      TypeSerializerSnapshot<HandlerState<H>> old) {
    return old instanceof HandlerSerializerSnapshot<?>
        ? TypeSerializerSchemaCompatibility.compatibleAsIs()
        : TypeSerializerSchemaCompatibility.incompatible();
  }
}
