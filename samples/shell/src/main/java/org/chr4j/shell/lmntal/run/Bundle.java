package org.chr4j.shell.lmntal.run;

/** The links of {@code *X}: those cut from a context of the head, or else new ones. */
public final class Bundle {
  final Numbered<Link> links;

  Bundle(Graph graph) {
    this.links = new Numbered<>(graph::newLink);
  }
}
