/** Benchmarks and experiments; not shipped. Start at {@code Bench}. */
package org.snapnmf.bench;
