package dev.odeon.processor.fuse;

import dev.odeon.Methods;
import dev.odeon.method.Method;
import dev.odeon.method.SplittingTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the methods that {@code @Ode(kernels = ...)} names. */
final class KernelNames {
  private static final Pattern CALL =
      Pattern.compile("(symplectic|splitting|composition)\\((?:(\\w+), *)?(\\w+)\\)");

  private KernelNames() {}

  static Optional<Method> method(String name) {
    Matcher call = CALL.matcher(name);
    try {
      if (!call.matches()) {
        return Optional.of(Methods.byName(name));
      }
      String base = call.group(2);
      String argument = call.group(3);
      if (call.group(1).equals("composition") != (base != null)) {
        return Optional.empty();
      }
      return Optional.of(
          switch (call.group(1)) {
            case "splitting" -> Methods.splitting(SplittingTable.valueOf(argument));
            case "composition" ->
                Methods.composition(Methods.byName(base), SplittingTable.valueOf(argument));
            default ->
                Character.isDigit(argument.charAt(0))
                    ? Methods.symplectic(Integer.parseInt(argument))
                    : Methods.symplectic(SplittingTable.valueOf(argument));
          });
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /** Returns what a mistyped name may have meant. */
  static List<String> suggestions() {
    List<String> names = new ArrayList<>(Methods.names());
    names.addAll(List.of("default", "symplectic(4)"));
    for (SplittingTable table : SplittingTable.values()) {
      names.addAll(List.of("symplectic(" + table + ")", "splitting(" + table + ")"));
    }
    return names;
  }
}
