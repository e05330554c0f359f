/**
 * The HTML report. Start at {@code Report}; each method adds one {@code Section}.
 */
package org.snapnmf.report;
