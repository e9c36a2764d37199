package org.chr4j.guide;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Query;
import org.chr4j.annotations.Rule;

@Handler(modes = Mode.ADAPTIVE)
@Constraint("road(String from, String to, long km)")
@Constraint("route(String from, String to, long km)")
@Rule("shortest @ route(A, B, Short) \\ route(A, B, Long) <=> Short =< Long | true")
@Rule("direct   @ road(A, B, Km) ==> route(A, B, Km)")
@Rule("onward   @ route(A, B, X), road(B, C, Y) ==> A \\== C | route(A, C, X + Y)")
@Query("distance(From, To) :- route(From, To, Km)")
public class Roads {}
