package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Combination;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Two stages at the same time. The quotient of the differences of their slopes and of their
 * arguments estimates the dominant eigenvalue (Sofroniou and Knapp, "Stiffness Detection").
 *
 * @param last the later stage; it may be the slope at the end, which follows the step's stages
 * @param separation the difference of their arguments, over {@code h}
 */
record TwinStages(int last, int other, Combination separation) {
  /** Returns the twins at the end of the step, or null if only one stage is there. */
  static @Nullable TwinStages of(Tableau tableau) {
    int stages = tableau.stages();
    double[] c = tableau.c();
    int last = stages > 2 && c[stages - 1] == 1 && c[stages - 2] == 1 ? stages - 1 : stages;
    double[] separation = Arrays.copyOf(last < stages ? tableau.a()[last] : tableau.b(), stages);
    for (int other = last - 1; other > 0; other--) {
      if (c[other] == 1 && !(last == stages && other == last - 1 && tableau.endsWithSlope())) {
        for (int j = 0; j < other; j++) {
          separation[j] -= tableau.a()[other][j];
        }
        return new TwinStages(last, other, new Combination(separation));
      }
    }
    return null;
  }
}
