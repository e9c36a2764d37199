/** The annotations that declare constraints and rules. Needed only at compile time. */
module org.chr4j.annotations {
  exports org.chr4j.annotations;
}
