package org.fracstudy.method.fcvar;

/**
 * What is known of a sample that was drawn from an estimated model. Its likelihood ratio is wanted to two decimals, so
 * it is filtered less exactly and searched more coarsely than data are.
 *
 * @param origin the model that it was drawn from
 * @param hasLevel whether that model has a level parameter
 * @param widest the largest model to be estimated on it, whose filtering the others share where they can
 */
record Replicate(FcvarParameters origin, boolean hasLevel, Fcvar widest) {}
