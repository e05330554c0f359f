/**
 * Draws the pixels that a model is fitted on, as {@code [band][pixel]}. Start at {@code Sampler}.
 */
package org.snapnmf.mois.internal.sample;
