/** The measurements behind docs/results.md. Start at {@code ExperimentsCommand}. */
package org.snapnmf.bench.experiments;
