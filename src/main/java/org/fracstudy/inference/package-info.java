/** One result for every test, one bootstrap loop, and the schemes that draw its replicates. */
@NullMarked
package org.fracstudy.inference;

import org.jspecify.annotations.NullMarked;
