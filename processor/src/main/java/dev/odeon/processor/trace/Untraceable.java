package dev.odeon.processor.trace;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says why a body can't be traced, as sentences that follow "because". */
public final class Untraceable extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** How bad it is. */
  enum Kind {
    /** A helper with this fault may still be called as a pure function. */
    OPAQUE,
    /** The code has an effect, so no part of it may be left out or shared. */
    IMPURE,
    /** The code can't work, traced or not. */
    WRONG
  }

  private final Kind kind;
  private final String reason;
  private String place = "";
  private @Nullable String missingName;

  Untraceable(Kind kind, String reason) {
    super(reason, null, false, false);
    this.kind = kind;
    this.reason = reason;
  }

  public static Untraceable because(String reason) {
    return new Untraceable(Kind.OPAQUE, reason);
  }

  static Untraceable impure(String reason) {
    return new Untraceable(Kind.IMPURE, reason);
  }

  static Untraceable missing(String name) {
    Untraceable fault =
        because(
            "it uses '"
                + name
                + "', which can't be found. Mend the name; if another processor generates it, move that use out of the equations.");
    fault.missingName = name;
    return fault;
  }

  /** Returns the name that another processor may yet generate. */
  public Optional<String> missingName() {
    return Optional.ofNullable(missingName);
  }

  /** Notes the line, unless a deeper expression has done so. */
  Untraceable at(String line) {
    if (place.isEmpty()) {
      place = "at " + line + " ";
    }
    return this;
  }

  Untraceable asImpure() {
    Untraceable impure = impure(reason);
    impure.place = place;
    return impure;
  }

  Kind kind() {
    return kind;
  }

  public boolean isMisuse() {
    return kind == Kind.WRONG;
  }

  public String explanation() {
    return place + reason;
  }
}
