package dev.odeon;

/** How a solve or an advance ended. */
public enum Status {
  /** The run is at the time that was asked for. */
  REACHED,
  /** An event or a listener stopped the run. */
  STOPPED,
  /** The work that the caller allowed is used up, and the run can go on. */
  OUT_OF_WORK,
  /** The run couldn't go on. Only a {@link Solution} says this; an {@link Integrator} throws. */
  FAILED
}
