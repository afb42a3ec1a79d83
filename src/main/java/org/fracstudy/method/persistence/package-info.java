/** The estimates behind the answers: the memory of a series against its rivals, and the gap of a system. Internal. */
@NullMarked
package org.fracstudy.method.persistence;

import org.jspecify.annotations.NullMarked;
