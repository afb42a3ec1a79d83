/** How work is run, whatever it computes: loops that report their progress, and results that are kept. */
@NullMarked
package org.fracstudy.work;

import org.jspecify.annotations.NullMarked;
