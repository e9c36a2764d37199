package org.chr4j.flink;

import java.util.Map;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.util.OutputTag;
import org.jspecify.annotations.Nullable;

/**
 * An event or a timer that left its handler as it was.
 *
 * @param key the handler's key
 * @param event the event, or null for a timer
 * @param timestamp the time of the event or timer; {@code Long.MIN_VALUE} if the event has none
 * @param reason what went wrong, such as {@code rule positive failed}
 */
public record Rejection<K, I>(K key, @Nullable I event, long timestamp, String reason) {
  static <K, I> OutputTag<Rejection<K, I>> tag(TypeInformation<K> keys, TypeInformation<I> events) {
    @SuppressWarnings("unchecked") // The fields' types below stand for the type arguments.
    Class<Rejection<K, I>> type = (Class<Rejection<K, I>>) (Class<?>) Rejection.class;
    Map<String, TypeInformation<?>> fields =
        Map.of("key", keys, "event", events, "timestamp", Types.LONG, "reason", Types.STRING);
    return new OutputTag<>("rejections", Types.POJO(type, fields));
  }
}
