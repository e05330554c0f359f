/**
 * Stacks of known truth for the demo, tests and benchmarks. Start at {@code SimulatedStack}.
 */
package org.snapnmf.simulation;
