/**
 * What joins the forms and the results to SNAP Desktop. Start at {@code MenuActions}, which opens {@code OperatorDialog}
 * and {@code ResultsWindow}.
 */
package org.snapnmf.ui.desktop;
