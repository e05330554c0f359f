/**
 * Accuracy and normalised mutual information of a class map against reference labels. Start at {@code Agreement}.
 */
package org.snapnmf.score;
