/** The one place for the words of questions, reasons and notes. The terminal and the report both take them from it. */
@NullMarked
package org.fracstudy.words;

import org.jspecify.annotations.NullMarked;
