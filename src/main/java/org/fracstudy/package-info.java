/** The two exceptions that a caller of {@code api} or of an estimator may catch. */
@NullMarked
package org.fracstudy;

import org.jspecify.annotations.NullMarked;
