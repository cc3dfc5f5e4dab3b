/** The annotations that describe a model. */
module dev.odeon.annotations {
  exports dev.odeon.annotations;
}
