/**
 * Patches that lie anywhere on Earth, for GeoNMF: a table ({@code PatchCsv}) or small GeoTIFFs ({@code ChipFiles}).
 * Start at {@link org.snapnmf.cli.patches.PatchInput}; {@link org.snapnmf.cli.patches.PatchFormat} writes the classes.
 */
package org.snapnmf.cli.patches;
