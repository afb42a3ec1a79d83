/**
 * Filters, transforms, least squares, searches and seeded streams.
 *
 * <p>Several series are passed as columns: {@code x[i][t]} is variable i at time t. No routine changes its arguments,
 * and each gives the same bits on every platform.
 */
@NullMarked
package org.fracstudy.numeric;

import org.jspecify.annotations.NullMarked;
