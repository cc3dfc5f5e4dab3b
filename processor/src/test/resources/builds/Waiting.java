package builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.annotations.*;

final class Waiting {
  @Ode(dimension = Sizes.CELLS, kernels = {}, tracing = Ode.Tracing.REQUIRED)
  record ForAConstant() {
    @Rhs
    double[] derivative(double[] y) {
      return y;
    }
  }

  @Ode(kernels = {}, tracing = Ode.Tracing.REQUIRED)
  record ForALength() {
    record State(@Length(Sizes.CELLS) double[] x) {}

    @Rhs
    State derivative(State s) {
      return s;
    }
  }

  @Ode(kernels = {}, tracing = Ode.Tracing.REQUIRED)
  record ForAStateAndABody() {
    /** Never to be waited for, since it comes from this very model. */
    static ForAStateAndABodyOde own;

    @Rhs
    LateState derivative(LateState s) {
      return new LateState(Rates.DECAY * s.x());
    }
  }

  static void eachIsTracedOnceItsTypesAreThere() {
    double[] slope = new double[1];

    new ForAStateAndABodyOde(new ForAStateAndABody()).rhs(0, new double[] {2}, slope);

    assertThat(slope).containsExactly(-6);
    assertThat(new ForAConstantOde(new ForAConstant()).dimension()).isEqualTo(2);
    assertThat(new ForALengthOde(new ForALength()).dimension()).isEqualTo(2);
  }
}
