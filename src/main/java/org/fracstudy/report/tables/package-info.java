/** The tables and dot-and-whisker figures that an author describes by the keys of results. Internal. */
@NullMarked
package org.fracstudy.report.tables;

import org.jspecify.annotations.NullMarked;
