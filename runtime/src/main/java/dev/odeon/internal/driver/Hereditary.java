package dev.odeon.internal.driver;

import dev.odeon.system.OdeSystem;

/**
 * A system whose rates depend on earlier states, so that each run of it needs a past of its own.
 */
public interface Hereditary<S> extends OdeSystem<S> {
  /** Makes the past of one run. */
  Lookback<S> newLookback(Settings settings);
}
