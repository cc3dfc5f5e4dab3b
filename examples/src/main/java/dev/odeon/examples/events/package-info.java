/**
 * Events that act, and events that record. Both are from Sofroniou and Knapp's NDSolve tutorial.
 */
@NullMarked
package dev.odeon.examples.events;

import org.jspecify.annotations.NullMarked;
