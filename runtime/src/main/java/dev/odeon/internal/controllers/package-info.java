/** Methods that wrap other methods. No API. */
@NullMarked
package dev.odeon.internal.controllers;

import org.jspecify.annotations.NullMarked;
