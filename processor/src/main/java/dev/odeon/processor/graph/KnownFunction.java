package dev.odeon.processor.graph;

import dev.odeon.spi.Arithmetic;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A static method of the JDK or of Odeon's support for generated code. */
public record KnownFunction(Class<?> owner, String name) {
  private static final Set<String> EXACT =
      Set.of(
          "abs min max sqrt floor ceil rint round signum copySign fma scalb isNaN isFinite isInfinite"
              .split(" "));

  public static KnownFunction math(String name) {
    return new KnownFunction(Math.class, name);
  }

  public static KnownFunction support(String name) {
    return new KnownFunction(Arithmetic.class, name);
  }

  /** Returns whether every JVM gives the same bits, so that it may be evaluated when compiling. */
  boolean isReproducible(List<Node> operands) {
    if (owner == Arithmetic.class) {
      return false;
    }
    return owner == StrictMath.class
        || EXACT.contains(name)
        || operands.stream().noneMatch(operand -> operand.type().isReal())
        || (name.equals("pow")
            && isSmallWholePower(operands.get(0).number(), operands.get(1).number()));
  }

  private static boolean isSmallWholePower(double base, double exponent) {
    return base == Math.rint(base)
        && exponent == Math.rint(exponent)
        && exponent >= 0
        && Math.abs(StrictMath.pow(base, exponent)) < 0x1p53;
  }

  /** Returns the value, or null if the function throws. */
  @Nullable Object apply(List<Object> values) {
    Class<?>[] types = new Class<?>[values.size()];
    Arrays.setAll(
        types, i -> MethodType.methodType(values.get(i).getClass()).unwrap().returnType());
    try {
      Class<?> reproducible = owner == Math.class ? StrictMath.class : owner;
      return reproducible.getMethod(name, types).invoke(null, values.toArray());
    } catch (ReflectiveOperationException thrown) {
      return null;
    }
  }
}
