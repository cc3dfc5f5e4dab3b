package dev.odeon.internal.switching;

import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;

/** Names a run's stiff method. It is asked at most once, and only when the answer is needed. */
interface StiffChoice {
  Method stiffMethod(RunContext context);
}
