package dev.odeon.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.odeon.processor.graph.ValueType;
import java.util.Locale;
import javax.lang.model.type.TypeKind;

/** Code that carries any primitive in a {@code long} or a {@code double} without loss. */
final class Bits {
  private Bits() {}

  static CodeBlock toLong(TypeKind kind, CodeBlock value) {
    return switch (kind) {
      case DOUBLE, FLOAT -> CodeBlock.of("$T.doubleToRawLongBits($L)", Double.class, value);
      case BOOLEAN -> CodeBlock.of("($L ? 1 : 0)", value);
      default -> value;
    };
  }

  static CodeBlock fromLong(TypeKind kind, String bits) {
    return switch (kind) {
      case DOUBLE -> CodeBlock.of("$T.longBitsToDouble($L)", Double.class, bits);
      case FLOAT -> CodeBlock.of("(float) $T.longBitsToDouble($L)", Double.class, bits);
      case BOOLEAN -> CodeBlock.of("$L != 0", bits);
      default -> CodeBlock.of("($L) $L", kind.name().toLowerCase(Locale.ROOT), bits);
    };
  }

  static CodeBlock toDouble(ValueType type, String value) {
    return type == ValueType.LONG
        ? fromLong(TypeKind.DOUBLE, value)
        : CodeBlock.of(type == ValueType.BOOLEAN ? "$L ? 1 : 0" : "$L", value);
  }

  static CodeBlock fromDouble(ValueType type, String value) {
    return switch (type) {
      case LONG -> toLong(TypeKind.DOUBLE, CodeBlock.of("$L", value));
      case DOUBLE -> CodeBlock.of("$L", value);
      case BOOLEAN -> CodeBlock.of("$L != 0", value);
      default -> CodeBlock.of("($L) $L", type.keyword(), value);
    };
  }
}
