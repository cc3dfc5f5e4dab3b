/**
 * Methods that keep a system's structure. The problems are those of Sofroniou and Knapp's tutorial
 * on NDSolve, unless an example says otherwise.
 */
@NullMarked
package dev.odeon.examples.geometric;

import org.jspecify.annotations.NullMarked;
