package org.chr4j.runtime.search;

import org.chr4j.runtime.engine.HasRecord;
import org.chr4j.runtime.store.Node;

/** For generated code: the type of the nodes of an {@link EmptyStore}, of which there are none. */
public abstract class NoNode<R> extends Node implements HasRecord<R> {
  private NoNode() {}
}
