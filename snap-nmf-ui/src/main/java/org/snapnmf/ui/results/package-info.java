/**
 * The content of the results window. {@code Findings} turns the record of a run into text and figures, and
 * {@code ResultsPanel} lays them out.
 */
package org.snapnmf.ui.results;
