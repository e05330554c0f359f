/**
 * Applies a model: the output bands of a window ({@code Projection}), and how well it describes a scene.
 */
package org.snapnmf.mois.internal.output;
