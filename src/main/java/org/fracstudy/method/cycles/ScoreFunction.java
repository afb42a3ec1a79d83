package org.fracstudy.method.cycles;

import org.fracstudy.method.cycles.Score.Point;

/** A score and a variance as functions of the orders: the exact {@link Score}, or a {@link RoughScore}. */
@FunctionalInterface
interface ScoreFunction {
    Point at(double... d);
}
