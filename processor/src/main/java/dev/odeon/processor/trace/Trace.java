package dev.odeon.processor.trace;

import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import java.util.List;
import java.util.Map;

/**
 * What a body computes.
 *
 * @param values one number or truth, a value for each variable that it writes, or a matrix row by
 *     row
 * @param writes the new values of the inputs that an action sets
 * @param unwritten the elements of an output array that it leaves alone
 */
public record Trace(List<Node> values, Map<Member, Node> writes, List<Integer> unwritten) {}
