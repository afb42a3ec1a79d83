/**
 * The second stage: a grid to a tidy table, with one row for each observation. A new layout touches this package alone.
 */
@NullMarked
package org.fracstudy.input.table;

import org.jspecify.annotations.NullMarked;
