/**
 * The answers and the claims as a reader meets them: the terminal's last lines, the report's figure and tables, and the
 * variables that templates word. All take the words of a question or a reason from words/questions.yaml. Internal.
 */
@NullMarked
package org.fracstudy.report.answers;

import org.jspecify.annotations.NullMarked;
