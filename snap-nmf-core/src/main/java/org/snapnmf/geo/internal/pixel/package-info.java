/**
 * From the classes of patches to those of pixels. {@code PixelFeatures} describes a pixel by a few numbers, {@code
 * Training} fits a {@code StudentClass} to the pixels of each class, and {@code Labeller} weighs them against the
 * neighbours' classes. {@code PixelModel} holds what was learned.
 */
package org.snapnmf.geo.internal.pixel;
