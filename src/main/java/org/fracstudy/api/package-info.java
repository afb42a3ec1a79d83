/** Runs a whole study from Java. Everything public here keeps working in later releases. */
@NullMarked
package org.fracstudy.api;

import org.jspecify.annotations.NullMarked;
