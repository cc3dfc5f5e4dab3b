package dev.odeon.sensitivity;

import dev.odeon.internal.support.Require;
import dev.odeon.system.ExactFlow;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.SplitPart;
import dev.odeon.system.VectorField;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Extends the parts of a system and their flows, by differences, for splitting methods. */
final class TangentParts {
  private final OdeSystem<?> system;
  private final Columns columns;
  private final Scales scales;

  /** The length of the flow under way, which its differences hold fixed. */
  private double flowTime;

  private TangentParts(OdeSystem<?> system, Columns columns, Scales scales) {
    this.system = system;
    this.columns = columns;
    this.scales = scales;
  }

  static List<SplitPart> of(OdeSystem<?> system, Columns columns, Scales scales) {
    var parts = new TangentParts(system, columns, scales);
    return IntStream.range(0, system.parts().size()).mapToObj(parts::extended).toList();
  }

  private SplitPart extended(int index) {
    SplitPart own = system.parts().get(index);
    SplitPart part = SplitPart.of(own.name(), extend(any -> any.parts().get(index).field()));
    if (own.flow().isPresent()) {
      VectorField flow = extend(any -> increments(any.parts().get(index).flow().orElseThrow()));
      part =
          part.withFlow(
              (t, z, h, increment) -> {
                flowTime = h;
                flow.evaluate(t, z, increment);
              });
    }
    return own.isHamiltonian() ? part.hamiltonian() : part;
  }

  private VectorField increments(ExactFlow flow) {
    return (t, y, out) -> flow.increment(t, y, flowTime, out);
  }

  private VectorField extend(Function<OdeSystem<?>, VectorField> function) {
    VectorField[] byParameter = new VectorField[columns.count - columns.initial];
    for (int k = 0; k < byParameter.length; k++) {
      int column = columns.initial + k;
      Optional<VectorField> derivative =
          columns.parameters.derivative(columns.parameter(column), columns.n, function);
      Require.that(
          derivative.isPresent(),
          Parameters.noDerivative(
              columns.parameterName(column),
              "a splitting needs that of each part, and the model can't be given another value"
                  + " of it; leave it out of parameters(...), or use another method"));
      byParameter[k] = derivative.orElseThrow();
    }
    VectorField field = function.apply(system);
    return new TangentField(
        field, TangentField.differenced(field, columns.n, scales), byParameter, columns);
  }
}
