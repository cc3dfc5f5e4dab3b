package states;

import dev.odeon.annotations.*;

record S(double x) {}

interface ArrayForm {
  @Rhs default void f(double[] y, double[] dy) {}
}

interface Of<T> {
  @Rhs default T f(T s) { return s; }
}

@Ode(dimension = 1) record Boxed() {
  // error: [OdeState] Double can't be a state, since it is not a record. Use a record of doubles, of arrays with @Length and of such records, which the model's package can see.
  @Rhs Double f(Double s) { return s; }
}

@Ode record GenericState() {
  record State<T>(double x) {}

  // error: [OdeState] State can't be a state, since it has type parameters. ***
  @Rhs State<String> f(State<String> s) { return s; }
}

@Ode record PrivateState() {
  private record State(double x) {}

  // error: [OdeState] State can't be a state, since it is hidden from the model's package. ***
  @Rhs State f(State s) { return s; }
}

@Ode record Components() implements Of<Components.State> {
  record Nothing() {}

  record State(
      // error: [OdeState] Component 'count' is declared int, but states are integrated as doubles. Declare it as a double, a record or a flat array of either, or make it a field of the model if it doesn't evolve.
      int count,
      // error: [OdeState] Component 'boxed' is declared java.lang.Double, ***
      Double boxed,
      // error: [OdeState] Component 'singles' is declared float[], ***
      float[] singles,
      // error: [OdeState] Component 'grid' is declared double[][], ***
      @Length(2) double[][] grid,
      // error: [OdeState] Nothing can't be a state, since it has no components. ***
      Nothing nothing,
      // error: [OdeState] State can't be a state, since it contains itself. ***
      State next,
      // error: [OdeLength] Component 'open' has no length. Each array of a state, and nothing else, takes @Length(n) with n of 1 or more.
      double[] open,
      // error: [OdeLength] Component 'empty' has the length 0. ***
      @Length(0) double[] empty,
      // error: [OdeLength] Component 'scalar' is not an array. ***
      @Length(3) double scalar,
      // error: [OdeLength] Component 'huge' takes the record past 1000000 variables. Use a double[] as the state.
      @Length(Integer.MAX_VALUE) double[] huge) {}
}

// error: [OdeDimension] The size isn't given. A double[] state takes either @Ode(dimension = n) with n above 0 or a @Dimension method; a record state takes neither.
@Ode record NoSize() implements ArrayForm {}

// error: [OdeDimension] The dimension is -3. ***
@Ode(dimension = -3) record NegativeSize() implements ArrayForm {}

// error: [OdeDimension] The size is given twice. ***
@Ode(dimension = 2) record TwoSizes(int size) implements ArrayForm {
  @Dimension int count() { return size; }
}

// error: [OdeDimension] The record S has a size of its own. ***
@Ode(dimension = 1) record SizedRecord() implements Of<S> {}

// error: [OdePairing] The dimension is 3. Mark every component of the state as either @Position or @Momentum, equally many of each; an array state has an even size.
@Ode(dimension = 3) record Odd() {
  @Force void force(double[] q, double[] force) {}
}

@Ode record Unmarked() {
  record State(
      // error: [OdePairing] Component 'q' has no mark. ***
      double q,
      double p) {}

  @Hamiltonian double energy(State s) { return 0; }
}

@Ode record Unequal() implements Of<Unequal.State> {
  // error: [OdePairing] There are 2 positions and 1 momenta. ***
  record State(@Position @Length(2) double[] q, @Momentum double p) {}
}

@Ode record MarkedTwice() implements Of<MarkedTwice.State> {
  record Inner(
      // error: [OdePairing] Component 'inner.x' is marked twice. ***
      @Position double x) {}

  record State(
      // error: [OdePairing] Component 'both' is marked twice. ***
      @Position @Momentum double both,
      @Momentum Inner inner) {}
}
