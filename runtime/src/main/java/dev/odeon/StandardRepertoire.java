package dev.odeon;

import dev.odeon.internal.switching.Repertoire;
import dev.odeon.method.Method;

/** The methods of {@link Methods#automatic}. A class, since lambdas would slow a cold start. */
final class StandardRepertoire implements Repertoire {
  @Override
  public Method nonstiff() {
    return Methods.tsitouras54();
  }

  @Override
  public Method accurateNonstiff() {
    return Methods.dormandPrince853();
  }

  @Override
  public Method rosenbrock() {
    return Methods.rodas5P();
  }

  @Override
  public Method radau() {
    return Methods.radau5();
  }

  @Override
  public Method bdf() {
    return Methods.bdf();
  }
}
