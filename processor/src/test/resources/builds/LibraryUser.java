package builds;

import dev.odeon.annotations.Ode;

@Ode
final class Spring extends library.Library {}
