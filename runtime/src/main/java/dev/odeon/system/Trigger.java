package dev.odeon.system;

import dev.odeon.internal.support.Require;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An event to watch for: a function that crosses zero, or a condition that comes true. By default
 * it fires in either direction, is recorded, and lets the run go on. Immutable.
 *
 * <pre>{@code
 * Trigger.onZero("ground", (t, y) -> y[0]).falling().then((t, y) -> y[1] *= -0.8)
 * }</pre>
 *
 * <p>A zero at the start of a run doesn't fire, and neither does a jump across zero that an action
 * or a changed input makes.
 */
public final class Trigger {
  /** How the time of a crossing is found. All but the last look at the ends of steps only. */
  public enum Location {
    /** The start of the step that holds the crossing. */
    STEP_BEGIN,
    /** The end of that step. */
    STEP_END,
    /** Linear interpolation of the function between the step's ends. */
    LINEAR,
    /** A search through the whole step, then Brent's method on the dense output. */
    BRENT
  }

  private final String name;
  private final StateFunction function;
  private final Options options;

  private record Options(
      int direction,
      long stopCount,
      Location location,
      @Nullable StateCondition guard,
      @Nullable StateAction action,
      @Nullable StateFunction rate) {}

  private Trigger(String name, StateFunction function, Options options) {
    this.name = Require.present("name", name);
    this.function = Require.present("function", function);
    this.options = options;
  }

  /** Returns an event at each crossing of zero by {@code function}. */
  public static Trigger onZero(String name, StateFunction function) {
    return new Trigger(name, function, new Options(0, 0, Location.BRENT, null, null, null));
  }

  /**
   * Returns an event at each change of {@code condition} from false to true, as {@code t}
   * increases. A condition gives no sign of coming near, so a short spell can go unseen.
   */
  public static Trigger onTrue(String name, StateCondition condition) {
    Require.present("condition", condition);
    return onZero(name, (t, y) -> condition.holds(t, y) ? 1 : -1).rising();
  }

  /** Fires only where the function rises as {@code t} increases, in backward runs too. */
  public Trigger rising() {
    return with(1, options.stopCount, options.location);
  }

  /** Fires only where the function falls as {@code t} increases, in backward runs too. */
  public Trigger falling() {
    return with(-1, options.stopCount, options.location);
  }

  /** Fires in both directions. */
  public Trigger eitherWay() {
    return with(0, options.stopCount, options.location);
  }

  /** Ends the run when it fires. */
  public Trigger stop() {
    return stopAfter(1);
  }

  /** Ends the run when it has fired {@code count} times, and at each further {@code count}. */
  public Trigger stopAfter(long count) {
    Require.atLeast("count", count, 1);
    return with(options.direction, count, options.location);
  }

  /** Chooses how the time is found. */
  public Trigger locatedBy(Location location) {
    return with(options.direction, options.stopCount, Require.present("location", location));
  }

  /** Fires only if {@code guard} holds at the crossing. */
  public Trigger onlyIf(StateCondition guard) {
    return with(Require.present("guard", guard), options.action, options.rate);
  }

  /** Runs {@code action} on firing. It may change the state in place, and the model's inputs. */
  public Trigger then(StateAction action) {
    return with(options.guard, Require.present("action", action), options.rate);
  }

  /** Gives the function's derivative along the solution, which finds the closest of grazes. */
  public Trigger withRate(StateFunction rate) {
    return with(options.guard, options.action, Require.present("rate", rate));
  }

  /** Returns the name under which firings are recorded. */
  public String name() {
    return name;
  }

  /** Returns the function whose zeros are sought; a condition gives 1 or -1. */
  public StateFunction function() {
    return function;
  }

  /** Returns 1 for rising crossings, -1 for falling ones and 0 for both. */
  public int direction() {
    return options.direction;
  }

  /** Returns the number of firings that ends the run, or 0 if none does. */
  public long stopCount() {
    return options.stopCount;
  }

  /** Returns how the time is found. */
  public Location location() {
    return options.location;
  }

  /** Returns the guard. */
  public Optional<StateCondition> guard() {
    return Optional.ofNullable(options.guard);
  }

  /** Returns the action. */
  public Optional<StateAction> action() {
    return Optional.ofNullable(options.action);
  }

  /** Returns the function's derivative along the solution. */
  public Optional<StateFunction> rate() {
    return Optional.ofNullable(options.rate);
  }

  private Trigger with(int direction, long stopCount, Location location) {
    return new Trigger(
        name,
        function,
        new Options(direction, stopCount, location, options.guard, options.action, options.rate));
  }

  private Trigger with(
      @Nullable StateCondition guard, @Nullable StateAction action, @Nullable StateFunction rate) {
    return new Trigger(
        name,
        function,
        new Options(options.direction, options.stopCount, options.location, guard, action, rate));
  }
}
